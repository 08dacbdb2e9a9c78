package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The small utility procedures: the environment, and choosing by glob patterns. */
final class Utilities {
  private Utilities() {}

  static void define(Interp interp) {
    interp.defineProcedure("setenv", "var val", Utilities::setEnv);
    interp.defineProcedure("unsetenv", "var", Utilities::unsetEnv);
    interp.defineProcedure("getenv", "var", Utilities::getEnv);
    interp.defineProcedure("prune", "lst pattern", (unused, args) -> prune(args));
    interp.defineProcedure(
        Proc.RUNTEST_FILE_P,
        "runtests testcase",
        (unused, args) ->
            Value.of(
                isSelected(args.list(0), args.string(1))
                    && FilePicks.of(interp).admits(args.string(1))));
  }

  private static Value setEnv(Interp interp, Args args) {
    return interp.globals().set(Global.ENV, args.string(0), args.get(1));
  }

  private static Value unsetEnv(Interp interp, Args args) {
    interp.globals().unsetExisting(Value.of("env(" + args.get(0) + ")"));
    return Value.EMPTY;
  }

  private static Value getEnv(Interp interp, Args args) {
    Value value = interp.globals().find(Global.ENV, args.string(0));
    return value == null ? Value.EMPTY : value;
  }

  private static Value prune(Args args) {
    List<Value> kept = new ArrayList<>();
    for (Value element : args.list(0)) {
      if (!Glob.matches(args.string(1), element.toString())) {
        kept.add(element);
      }
    }
    return Value.from(kept);
  }

  /** A pattern may match the whole path, or what follows any slash in it. */
  private static boolean isSelected(TclList scriptAndPatterns, String path) {
    if (scriptAndPatterns.size() < 2 || scriptAndPatterns.get(1).isEmpty()) {
      return true;
    }
    for (Value pattern : scriptAndPatterns.get(1).asList()) {
      if (Glob.matches(pattern.toString(), path) || Glob.matches("*/" + pattern, path)) {
        return true;
      }
    }
    return false;
  }
}
