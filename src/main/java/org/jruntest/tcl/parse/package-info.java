/** Turns the text of a script into an immutable syntax tree. */
@NullMarked
package org.jruntest.tcl.parse;

import org.jspecify.annotations.NullMarked;
