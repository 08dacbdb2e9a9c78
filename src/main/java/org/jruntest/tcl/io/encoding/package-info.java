/** Tcl's character encodings. */
@NullMarked
package org.jruntest.tcl.io.encoding;

import org.jspecify.annotations.NullMarked;
