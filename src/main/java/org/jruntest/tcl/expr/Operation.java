package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Two operands and their operator. Each kind has a short way for integers that fit in a long. */
abstract class Operation extends Term {
  final Node left;
  final Operator operator;
  final Node right;

  private Operation(Term left, Operator operator, Term right) {
    this.left = left.node();
    this.operator = operator;
    this.right = right.node();
  }

  static Term of(Term left, Operator operator, Term right) {
    return switch (operator) {
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> new Ordering(left, operator, right);
      case SAME_TEXT, OTHER_TEXT, IN, NOT_IN -> new OnText(left, operator, right);
      default -> new Calculation(left, operator, right);
    };
  }

  private static final class Calculation extends Operation implements Code.Calculation {
    Calculation(Term left, Operator operator, Term right) {
      super(left, operator, right);
    }

    @Override
    public Value eval(Interp interp) {
      return box(number(interp));
    }

    @Override
    public long number(Interp interp) {
      long a = left.number(interp);
      return calculate(a, left.spilledBy(a), right.number(interp));
    }

    @Override
    public long calculate(long a, @Nullable Value spilled, long b) {
      long result = a == NO_LONG || b == NO_LONG ? NO_LONG : Arithmetic.onLongs(operator, a, b);
      return result != NO_LONG
          ? result
          : unbox(
              Arithmetic.apply(operator, spilled != null ? spilled : Value.of(a), right.box(b)));
    }

    @Override
    public void compile(Code code) {
      code.boxed(this);
    }

    @Override
    public void compileNumber(Code code) {
      code.calculate(this, left, right);
    }
  }

  private static final class Ordering extends Operation {
    private final boolean ifLess;
    private final boolean ifEqual;
    private final boolean ifGreater;

    Ordering(Term left, Operator operator, Term right) {
      super(left, operator, right);
      ifLess = operator.apply(Value.FALSE, Value.TRUE).asBoolean();
      ifEqual = operator.apply(Value.TRUE, Value.TRUE).asBoolean();
      ifGreater = operator.apply(Value.TRUE, Value.FALSE).asBoolean();
    }

    @Override
    public Value eval(Interp interp) {
      return Value.of(test(interp));
    }

    @Override
    public void compile(Code code) {
      code.apply((interp, first, second) -> Value.of(holds(first, second)), left, right);
    }

    @Override
    public boolean test(Interp interp) {
      return holds(left.eval(interp), right.eval(interp));
    }

    private boolean holds(Value first, Value second) {
      // The right one is mostly a literal, and if that is no number then the left need not be read
      // as one.
      long b = second.longOr(NO_LONG);
      long a = b == NO_LONG ? NO_LONG : first.longOr(NO_LONG);
      if (a == NO_LONG) {
        return operator.apply(first, second).asBoolean();
      }
      return a < b ? ifLess : a == b ? ifEqual : ifGreater;
    }
  }

  private static final class OnText extends Operation {
    OnText(Term left, Operator operator, Term right) {
      super(left, operator, right);
    }

    @Override
    public Value eval(Interp interp) {
      return operator.apply(left.eval(interp), right.eval(interp));
    }

    @Override
    public void compile(Code code) {
      code.apply((interp, first, second) -> operator.apply(first, second), left, right);
    }
  }
}
