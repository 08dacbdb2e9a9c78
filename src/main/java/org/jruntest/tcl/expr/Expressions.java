package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Evaluates expressions. The parsed form stays with the expression's value. */
public final class Expressions {
  private Expressions() {}

  /** The result; a number is given in its canonical form. */
  static Value evaluate(Interp interp, Value expression) {
    return canonical(interp, term(expression).eval(interp));
  }

  /** The truth of a condition, as {@code if} and {@code while} need it. */
  public static boolean test(Interp interp, Value expression) {
    if (expression.form() instanceof Term known) {
      return known.test(interp);
    }
    return expression.isLong() ? expression.asLong() != 0 : term(expression).test(interp);
  }

  private static Term term(Value expression) {
    if (expression.form() instanceof Term known) {
      return known;
    }
    Term term = ExpressionParser.parse(expression.toString());
    expression.cache(term);
    return term;
  }

  private static Value canonical(Interp interp, Value result) {
    if (result.isLong()) {
      return result.hasString() ? Value.of(result.asLong()) : result;
    } else if (result.isDouble()) {
      return Precision.of(interp).limit(Arithmetic.real(result.asDoubleOrNan()));
    }
    return result.isInteger() ? Value.of(result.asBigInteger()) : result;
  }
}
