/** Channels and transformations that scripts implement. */
@NullMarked
package org.jruntest.tcl.io.scripted;

import org.jspecify.annotations.NullMarked;
