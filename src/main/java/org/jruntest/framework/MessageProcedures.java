package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures that write lines to the summary, the log and the console. */
final class MessageProcedures {
  private final Interp interp;
  private final Globals globals;

  MessageProcedures(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure("clone_output", "message", (unused, args) -> cloneOutput(args.get(0)));
    interp.defineProcedure(
        "note", "message", (unused, args) -> interp.call("clone_output", "NOTE: " + args.get(0)));
    interp.defineProcedure(
        "warning", "args", (unused, args) -> complain("WARNING: ", "warncnt", args));
    interp.defineProcedure("perror", "args", (unused, args) -> complain("ERROR: ", "errcnt", args));
    interp.defineProcedure(
        "get_warning_threshold", "", (unused, args) -> globals.get("warning_threshold"));
    interp.defineProcedure(
        "set_warning_threshold",
        "threshold",
        (unused, args) -> interp.globals().set("warning_threshold", args.get(0)));
  }

  private Value cloneOutput(Value message) {
    Value summary = globals.get("sum_file");
    if (!summary.isEmpty()) {
      interp.call("puts", summary, message);
    }
    String line = message + "\n";
    Audience audience = Audience.of(line);
    if (audience == Audience.NOBODY && !globals.isOn("all_flag")) {
      interp.call("send_log", "--", line);
      return Value.EMPTY;
    }
    interp.call(audience == Audience.STANDARD_ERROR ? "send_error" : "send_user", "--", line);
    return message;
  }

  /** The arguments are a message, and optionally the counter's new value. */
  private Value complain(String label, String counter, Args args) {
    globals.set(counter, args.has(1) ? args.get(1) : Value.of(globals.number(counter) + 1));
    interp.call("clone_output", label + args.string(0, ""));
    globals.unset("errorInfo");
    return Value.EMPTY;
  }
}
