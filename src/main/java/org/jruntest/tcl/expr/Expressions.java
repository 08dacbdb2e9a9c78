package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Evaluates expressions for other commands. */
public final class Expressions {
  private Expressions() {}

  public static Value evaluate(Interp interp, Value expression) {
    return interp.call("expr", expression);
  }

  /** The truth of a condition, as {@code if} and {@code while} need it. */
  public static boolean test(Interp interp, Value expression) {
    return evaluate(interp, expression).asBoolean();
  }
}
