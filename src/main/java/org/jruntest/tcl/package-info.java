/** Tcl 8.6; {@link org.jruntest.tcl.Tcl} assembles an interpreter from the subpackages. */
@NullMarked
package org.jruntest.tcl;

import org.jspecify.annotations.NullMarked;
