/** TCP clients and servers as channels. */
@NullMarked
package org.jruntest.tcl.io.socket;

import org.jspecify.annotations.NullMarked;
