package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code return}. */
final class ReturnCommand implements PreparingHandler {
  @Override
  public Value run(Interp interp, Args args) {
    Value result = args.size() % 2 == 1 ? args.last() : Value.EMPTY;
    return args.size() < 2
        ? Flow.returning(interp, result)
        : ReturnOptions.complete(interp, args.range(0, args.size() & ~1), result);
  }

  @Override
  public @Nullable Prepared prepare(Operands operands) {
    if (operands.size() != 1) {
      return null;
    }
    Node result = operands.node(0);
    return new Prepared(false) {
      @Override
      public Value eval(Interp interp) {
        return Flow.returning(interp, result.eval(interp));
      }

      @Override
      public void compile(Code code) {
        code.apply(Flow::returning, result);
      }
    };
  }
}
