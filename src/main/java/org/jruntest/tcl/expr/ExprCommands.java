package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;

/** Defines {@code expr}, its functions and the operator commands. */
public final class ExprCommands {

  private ExprCommands() {}

  public static void install(Interp interp) {
    interp.define("expr", "arg ?arg ...?", new ExprCommand());
    Namespace functions = interp.globalNamespace().create("::tcl::mathfunc");
    for (MathFunction function : MathFunction.values()) {
      String name = function.commandName();
      functions.define(name, function);
      functions.exportPatterns().add(name);
    }
    OperatorCommands.install(interp);
    Precision.of(interp).bind(interp);
  }

  /** A text that changes with what arithmetic remembers: the precision, and any seed. */
  public static String describe(Interp interp) {
    return Precision.of(interp).digits + " " + RandomSequence.of(interp).describe();
  }
}
