/** Expressions, with their functions and operator commands. */
@NullMarked
package org.jruntest.tcl.expr;

import org.jspecify.annotations.NullMarked;
