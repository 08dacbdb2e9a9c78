/** The event loop: timers, idle work and waiting for descriptors. */
@NullMarked
package org.jruntest.tcl.io.event;

import org.jspecify.annotations.NullMarked;
