package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.Condition;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.expr.Expressions;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Conditions and loops. */
final class ControlCommands {
  private ControlCommands() {}

  static void install(Interp interp) {
    interp.define("if", "", 0, Integer.MAX_VALUE, new IfCommand());
    interp.define("while", "test command", ControlCommands::whileLoop);
    interp.define("for", "start test next command", ControlCommands::forLoop);
    interp.define(
        "foreach", ListLoop.USAGE, (in, args) -> new ListLoop(in, args, "foreach").run(null));
    interp.define(
        "lmap",
        ListLoop.USAGE,
        (in, args) -> new ListLoop(in, args, "lmap").run(new TclList.Builder()));
    interp.define("break", "", (in, args) -> Flow.BREAK);
    interp.define("continue", "", (in, args) -> Flow.CONTINUE);
  }

  private static Value whileLoop(Interp interp, Args args) {
    Condition condition = Expressions.condition(args.get(0));
    Value body = args.get(1);
    while (condition.test(interp)) {
      Value result = interp.runLoopBody(body, "\"while\" body");
      if (endsLoop(result)) {
        return resultOfLoop(result);
      }
    }
    return Value.EMPTY;
  }

  private static Value forLoop(Interp interp, Args args) {
    Value start = runStart(interp, args.get(0));
    if (start.isMarker()) {
      return start;
    }
    Condition condition = Expressions.condition(args.get(1));
    Value next = args.get(2);
    Value body = args.get(3);
    while (condition.test(interp)) {
      Value result = interp.runLoopBody(body, "\"for\" body");
      if (endsLoop(result)) {
        return resultOfLoop(result);
      }
      Value step = runStep(interp, next);
      if (step.isMarker()) {
        return resultOfLoop(step);
      }
    }
    return Value.EMPTY;
  }

  private static Value runStep(Interp interp, Value step) {
    try {
      return interp.runBody(step);
    } catch (TclException e) {
      if (e.code() == TclException.BREAK) {
        return Flow.BREAK;
      }
      throw inClause(interp, e, step, "\"for\" loop-end command");
    }
  }

  private static Value runStart(Interp interp, Value start) {
    try {
      return interp.runBody(start);
    } catch (TclException e) {
      throw inClause(interp, e, start, "\"for\" initial command");
    }
  }

  private static TclException inClause(
      Interp interp, TclException e, Value clause, String context) {
    CallSite site = interp.stack().currentSite();
    return site != null && site.inlines(clause) ? e : e.addContext(context);
  }

  static boolean endsLoop(Value bodyResult) {
    return bodyResult.isMarker() && bodyResult != Flow.CONTINUE;
  }

  private static Value resultOfLoop(Value marker) {
    return marker == Flow.BREAK ? Value.EMPTY : marker;
  }
}
