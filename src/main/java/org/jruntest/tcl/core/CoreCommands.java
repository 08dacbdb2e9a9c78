package org.jruntest.tcl.core;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class CoreCommands {
  private CoreCommands() {}

  /** The factory makes a fully equipped child of the interpreter that it is given. */
  public static void install(Interp interp, UnaryOperator<Interp> childFactory) {
    VariableCommands.install(interp);
    ControlCommands.install(interp);
    ExceptionCommands.install(interp);
    ProcedureCommands.install(interp);
    EvalCommands.install(interp);
  }
}
