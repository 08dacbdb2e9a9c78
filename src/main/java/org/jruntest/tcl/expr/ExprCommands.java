package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.value.Value;

/** Defines {@code expr}, its functions and the operator commands. */
public final class ExprCommands {
  private ExprCommands() {}

  public static void install(Interp interp) {
    interp.define("expr", "arg ?arg ...?", ExprCommands::expr);
    Namespace functions = interp.globalNamespace().create("::tcl::mathfunc");
    for (MathFunction function : MathFunction.values()) {
      String name = function.commandName();
      functions.define(name, function);
      functions.exportPatterns().add(name);
    }
    OperatorCommands.install(interp);
    Precision.of(interp).bind(interp);
  }

  private static Value expr(Interp interp, Args args) {
    Value expression =
        args.size() == 1 ? args.get(0) : Value.of(String.join(" ", args.from(0).toStrings()));
    return Expressions.evaluate(interp, expression);
  }
}
