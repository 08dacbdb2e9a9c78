/** Pipelines of child processes, for {@code exec} and {@code open}. */
@NullMarked
package org.jruntest.tcl.io.process;

import org.jspecify.annotations.NullMarked;
