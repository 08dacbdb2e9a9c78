/** The board database, and the {@code remote_*} operations with their dispatch. */
@NullMarked
package org.jruntest.board;

import org.jspecify.annotations.NullMarked;
