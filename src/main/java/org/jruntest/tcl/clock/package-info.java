/** The clock command. */
@NullMarked
package org.jruntest.tcl.clock;

import org.jspecify.annotations.NullMarked;
