/** Serial lines, and the transfers that run over them. */
@NullMarked
package org.jruntest.transport.serial;

import org.jspecify.annotations.NullMarked;
