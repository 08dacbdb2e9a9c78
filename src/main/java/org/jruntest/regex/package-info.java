/** Tcl's regular expressions, on plain strings. */
@NullMarked
package org.jruntest.regex;

import org.jspecify.annotations.NullMarked;
