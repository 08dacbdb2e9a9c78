package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class ExprCommands {
  private ExprCommands() {}

  public static void install(Interp interp) {}
}
