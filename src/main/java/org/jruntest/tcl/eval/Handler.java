package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** The Java body of a builtin or procedure, which runs once the arguments' count is checked. */
@FunctionalInterface
public interface Handler {
  Value run(Interp interp, Args args);
}
