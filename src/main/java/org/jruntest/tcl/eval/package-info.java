/** The interpreter: frames, variables, namespaces, procedures and the evaluation of scripts. */
@NullMarked
package org.jruntest.tcl.eval;

import org.jspecify.annotations.NullMarked;
