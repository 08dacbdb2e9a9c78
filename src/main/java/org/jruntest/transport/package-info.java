/** Ways to reach a board: consoles, commands and file copies, in plain Java. */
@NullMarked
package org.jruntest.transport;

import org.jspecify.annotations.NullMarked;
