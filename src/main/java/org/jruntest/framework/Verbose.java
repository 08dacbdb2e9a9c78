package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The {@code verbose} procedure, and the framework's own use of it. */
public final class Verbose {
  private static final Value DEFAULT_LEVEL = Value.TRUE;

  /** Suites call the procedure very often, and a kept name is found faster. */
  private final Value levelVariable = Value.of("verbose");

  private Verbose() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.VERBOSE, "args", new Verbose()::run);
  }

  /** Prints the message if {@code -v} was given at least {@code level} times. */
  public static void say(Interp interp, int level, String message) {
    if (Levels.reach(new Globals(interp).get(Global.VERBOSE), Value.of(level))) {
      interp.call(Proc.VERBOSE, "--", message, level);
    }
  }

  /** As {@link #say}, but the log always gets the message. */
  public static void log(Interp interp, int level, String message) {
    interp.call(Proc.VERBOSE, "-log", "--", message, level);
  }

  private Value run(Interp interp, Args args) {
    boolean log = false;
    String end = "\n";
    int next = 0;
    while (args.has(next) && args.string(next).startsWith("-")) {
      String option = args.string(next++);
      if (option.equals("--")) {
        break;
      } else if (option.equals("-log")) {
        log = true;
      } else if (option.equals("-n")) {
        end = "";
      } else if (!option.equals("-x")) {
        return complain(interp, "illegal argument: " + option);
      }
    }
    if (!args.has(next)) {
      return next == 0 ? Value.EMPTY : complain(interp, "nothing to print");
    }
    Value level = args.has(next + 1) ? args.get(next + 1) : DEFAULT_LEVEL;
    boolean shown = Levels.reach(interp.globals().get(levelVariable), level);
    if (shown || log) {
      interp.call(
          shown ? TclCommand.SEND_USER : TclCommand.SEND_LOG, "--", args.string(next) + end);
    }
    return Value.EMPTY;
  }

  private static Value complain(Interp interp, String problem) {
    boolean logsExist = interp.findProcedure(Proc.CLONE_OUTPUT) != null;
    String message = "ERROR: verbose: " + problem;
    if (logsExist) {
      interp.call(Proc.CLONE_OUTPUT, message);
    } else {
      interp.call(TclCommand.SEND_ERROR, "--", message + "\n");
    }
    return Value.EMPTY;
  }
}
