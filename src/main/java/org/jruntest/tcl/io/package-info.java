/** Channels, files, processes and the event loop. */
@NullMarked
package org.jruntest.tcl.io;

import org.jspecify.annotations.NullMarked;
