package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.expr.Expressions;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Conditions and loops. */
final class ControlCommands {
  private ControlCommands() {}

  static void install(Interp interp) {
    interp.define("if", "", 0, Integer.MAX_VALUE, ControlCommands::conditional);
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

  /** The whole command's form is checked before the chosen body runs. */
  private static Value conditional(Interp interp, Args args) {
    Value chosen = null;
    int at = 0;
    do {
      requireWord(args, at, "no expression after");
      boolean holds = chosen == null && Expressions.test(interp, args.get(at));
      at += args.has(at + 1) && args.get(at + 1).is("then") ? 2 : 1;
      requireWord(args, at, "no script following");
      chosen = holds ? args.get(at) : chosen;
      at += 2;
    } while (args.has(at - 1) && args.get(at - 1).is("elseif"));
    Value otherwise = elseBody(args, at - 1);
    Value body = chosen == null ? otherwise : chosen;
    return body == null ? Value.EMPTY : interp.runBody(body);
  }

  private static @Nullable Value elseBody(Args args, int start) {
    if (!args.has(start)) {
      return null;
    }
    int at = args.get(start).is("else") ? start + 1 : start;
    requireWord(args, at, "no script following");
    if (args.has(at + 1)) {
      throw TclException.error(
          "wrong # args: extra words after \"else\" clause in \"if\" command", "TCL", "WRONGARGS");
    }
    return args.get(at);
  }

  private static void requireWord(Args args, int at, String complaint) {
    if (!args.has(at)) {
      throw TclException.error(
          "wrong # args: " + complaint + " \"" + args.last() + "\" argument", "TCL", "WRONGARGS");
    }
  }

  private static Value whileLoop(Interp interp, Args args) {
    while (Expressions.test(interp, args.get(0))) {
      Value result = interp.runLoopBody(args.get(1), "\"while\" body");
      if (endsLoop(result)) {
        return resultOfLoop(result);
      }
    }
    return Value.EMPTY;
  }

  private static Value forLoop(Interp interp, Args args) {
    Value start = runClause(interp, args.get(0), "\"for\" initial command");
    if (start.isMarker()) {
      return start;
    }
    while (Expressions.test(interp, args.get(1))) {
      Value result = interp.runLoopBody(args.get(3), "\"for\" body");
      if (endsLoop(result)) {
        return resultOfLoop(result);
      }
      Value step = runStep(interp, args.get(2));
      if (step.isMarker()) {
        return resultOfLoop(step);
      }
    }
    return Value.EMPTY;
  }

  private static Value runStep(Interp interp, Value step) {
    try {
      return runClause(interp, step, "\"for\" loop-end command");
    } catch (TclException e) {
      if (e.code() == TclException.BREAK) {
        return Flow.BREAK;
      }
      throw e;
    }
  }

  private static Value runClause(Interp interp, Value clause, String context) {
    try {
      return interp.runBody(clause);
    } catch (TclException e) {
      CallSite site = interp.stack().currentSite();
      throw site != null && site.inlines(clause) ? e : e.addContext(context);
    }
  }

  static boolean endsLoop(Value bodyResult) {
    return bodyResult.isMarker() && bodyResult != Flow.CONTINUE;
  }

  private static Value resultOfLoop(Value marker) {
    return marker == Flow.BREAK ? Value.EMPTY : marker;
  }
}
