/** Tcl's immutable values, their typed forms, and its exceptions. */
@NullMarked
package org.jruntest.tcl.value;

import org.jspecify.annotations.NullMarked;
