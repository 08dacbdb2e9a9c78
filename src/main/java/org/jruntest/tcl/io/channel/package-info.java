/** Channels: buffered, encoded and translated streams over devices. */
@NullMarked
package org.jruntest.tcl.io.channel;

import org.jspecify.annotations.NullMarked;
