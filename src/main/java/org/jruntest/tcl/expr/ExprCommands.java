package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Defines {@code expr}, its functions and the operator commands. */
public final class ExprCommands {
  private static final int REMEMBERED = 256;

  /** Expressions without braces are joined anew each time, but often come out the same. */
  private final @Nullable Value[] joined = new Value[REMEMBERED];

  private ExprCommands() {}

  public static void install(Interp interp) {
    interp.define("expr", "arg ?arg ...?", new ExprCommands()::expr);
    Namespace functions = interp.globalNamespace().create("::tcl::mathfunc");
    for (MathFunction function : MathFunction.values()) {
      String name = function.commandName();
      functions.define(name, function);
      functions.exportPatterns().add(name);
    }
    OperatorCommands.install(interp);
    Precision.of(interp).bind(interp);
  }

  private Value expr(Interp interp, Args args) {
    return Expressions.evaluate(interp, args.size() == 1 ? args.get(0) : join(args));
  }

  private Value join(Args args) {
    StringBuilder words = new StringBuilder(args.string(0));
    for (int i = 1; i < args.size(); i++) {
      words.append(' ').append(args.string(i));
    }
    String text = words.toString();
    int slot = text.hashCode() & (REMEMBERED - 1);
    Value expression = joined[slot];
    if (expression == null || !expression.is(text)) {
      expression = Value.of(text);
      joined[slot] = expression;
    }
    return expression;
  }

  /** A text that changes with what arithmetic remembers: the precision, and any seed. */
  public static String describe(Interp interp) {
    return Precision.of(interp).digits + " " + RandomSequence.of(interp).describe();
  }
}
