package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Condition;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.value.Value;

/** Evaluates expressions. The parsed form stays with the expression's value. */
public final class Expressions {
  private Expressions() {}

  /** The truth of a condition, as {@code if} and {@code while} need it. */
  public static boolean test(Interp interp, Value expression) {
    if (expression.form() instanceof Term known) {
      return known.test(interp);
    }
    return expression.isLong() ? expression.asLong() != 0 : term(expression).test(interp);
  }

  /** The condition, for a loop that tests it many times. */
  public static Condition condition(Value expression) {
    return term(expression).asCondition();
  }

  /** A condition that is not parsed before it is tested, since it may be faulty. */
  public static Node whenNeeded(Value expression) {
    return expression.form() instanceof Term known
        ? known.node()
        : new Node() {
          @Override
          public Value eval(Interp interp) {
            return Value.of(Expressions.test(interp, expression));
          }
        };
  }

  static Term term(Value expression) {
    if (expression.form() instanceof Term known) {
      return known;
    }
    Term term = ExpressionParser.parse(expression.toString());
    expression.cache(term);
    return term;
  }

  /** The result of {@code expr}, which gives a number in its canonical form. */
  static Value canonical(Interp interp, Value result) {
    return !result.hasString() && result.isLong() ? result : canonicalOfOther(interp, result);
  }

  private static Value canonicalOfOther(Interp interp, Value result) {
    if (result.isLong()) {
      return Value.of(result.asLong());
    } else if (result.isDouble()) {
      return Precision.of(interp).limit(Arithmetic.real(result.asDoubleOrNan()));
    }
    return result.isInteger() ? Value.of(result.asBigInteger()) : result;
  }
}
