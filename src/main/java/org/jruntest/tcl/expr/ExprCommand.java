package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code expr}. */
final class ExprCommand implements PreparingHandler {
  private static final int REMEMBERED = 256;

  /** Expressions without braces are joined anew each time, but often come out the same. */
  private final @Nullable Value[] joined = new Value[REMEMBERED];

  @Override
  public Value run(Interp interp, Args args) {
    Value expression =
        args.size() == 1 && args.get(0).form() instanceof Term ? args.get(0) : join(args);
    return Expressions.canonical(interp, Expressions.term(expression).eval(interp));
  }

  private Value join(Args args) {
    String text = args.string(0);
    if (args.size() > 1) {
      StringBuilder words = new StringBuilder(text);
      for (int i = 1; i < args.size(); i++) {
        args.get(i).appendTo(words.append(' '));
      }
      text = words.toString();
    } else if (text.indexOf('$') >= 0 || text.indexOf('[') >= 0) {
      return args.get(0);
    }
    int slot = text.hashCode() & (REMEMBERED - 1);
    Value expression = joined[slot];
    if (expression == null || !expression.is(text)) {
      expression = Value.of(text);
      joined[slot] = expression;
    }
    return expression;
  }

  @Override
  public @Nullable Prepared prepare(Operands operands) {
    Value expression = operands.size() == 1 ? operands.literal(0) : null;
    if (expression == null || !(expression.form() instanceof Term known)) {
      return null;
    }
    Node term = known.node();
    return new Prepared(expression.toString().contains("[")) {
      @Override
      public Value eval(Interp interp) {
        return Expressions.canonical(interp, term.eval(interp));
      }

      @Override
      public void compile(Code code) {
        code.apply(Expressions::canonical, term);
      }
    };
  }
}
