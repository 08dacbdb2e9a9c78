package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The commands that evaluate their arguments, or a file, as a script. */
final class EvalCommands {
  private EvalCommands() {}

  static void install(Interp interp) {
    interp.define(
        "eval", "arg ?arg ...?", (in, args) -> evalJoined(in, args.from(0), "\"eval\" body"));
    interp.define("uplevel", "?level? command ?arg ...?", EvalCommands::uplevel);
    interp.define("source", "?-encoding name? fileName", EvalCommands::source);
    interp.define("time", "command ?count?", EvalCommands::time);
    interp.define(
        "timerate", TimeRate.USAGE, 1, Integer.MAX_VALUE, (in, args) -> TimeRate.run(in, args));
  }

  /** Evaluates the concatenated words; an error's stack gives the line in the {@code bodyName}. */
  static Value evalJoined(Interp interp, TclList words, String bodyName) {
    try {
      return interp.eval(words.size() == 1 ? words.get(0) : ListFormat.concat(words));
    } catch (TclException e) {
      throw e.isError() ? e.addContext(bodyName + " line " + e.trace().line()) : e;
    }
  }

  private static Value uplevel(Interp interp, Args args) {
    boolean hasLevel = Levels.looksLikeLevel(args.get(0));
    Frame frame = Levels.resolve(interp, hasLevel ? args.get(0) : Levels.CALLER);
    TclList script = args.from(hasLevel ? 1 : 0);
    if (script.isEmpty()) {
      throw args.wrongCount();
    }
    Frame own = interp.stack().look(frame);
    try {
      return evalJoined(interp, script, "\"uplevel\" body");
    } finally {
      interp.stack().look(own);
    }
  }

  private static Value source(Interp interp, Args args) {
    if (args.size() == 1) {
      return interp.source(args.string(0));
    } else if (args.size() == 2) {
      throw args.wrongCount();
    }
    Options.matchExactly(args.get(0), "option", "-encoding");
    return interp.source(args.string(2), args.string(1), false);
  }

  private static Value time(Interp interp, Args args) {
    int count = args.has(1) ? args.integer(1) : 1;
    long start = System.nanoTime();
    for (int i = 0; i < count; i++) {
      interp.eval(args.get(0));
    }
    long micros = count <= 0 ? 0 : (System.nanoTime() - start) / 1000;
    return Value.list(
        count > 1 ? Value.of((double) micros / count) : Value.of(micros),
        "microseconds",
        "per",
        "iteration");
  }
}
