/** Regular expressions as Tcl's commands see them. */
@NullMarked
package org.jruntest.tcl.pattern;

import org.jspecify.annotations.NullMarked;
