package org.jruntest.framework;

import org.jruntest.tcl.eval.Interp;

/** Procedures that a suite or a board may define, for the framework to call. */
public final class Hooks {
  private Hooks() {}

  public static void callIfDefined(Interp interp, String name, Object... arguments) {
    if (interp.findProcedure(name) != null) {
      interp.call(name, arguments);
    }
  }

  public static void callIfDefined(Interp interp, Proc name, Object... arguments) {
    callIfDefined(interp, name.text(), arguments);
  }
}
