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
    interp.defineProcedure(
        Proc.CLONE_OUTPUT, "message", (unused, args) -> cloneOutput(args.get(0)));
    interp.defineProcedure(
        "note",
        "message",
        (unused, args) -> interp.call(Proc.CLONE_OUTPUT, "NOTE: " + args.get(0)));
    interp.defineProcedure(
        Proc.WARNING, "args", (unused, args) -> complain("WARNING: ", Global.WARNCNT, args));
    interp.defineProcedure(
        Proc.PERROR, "args", (unused, args) -> complain("ERROR: ", Global.ERRCNT, args));
    interp.defineProcedure(
        "get_warning_threshold", "", (unused, args) -> globals.get(Global.WARNING_THRESHOLD));
    interp.defineProcedure(
        "set_warning_threshold",
        "threshold",
        (unused, args) -> interp.globals().set(Global.WARNING_THRESHOLD, args.get(0)));
  }

  private Value cloneOutput(Value message) {
    Value summary = globals.get(Global.SUM_FILE);
    if (!summary.isEmpty()) {
      interp.call(TclCommand.PUTS, summary, message);
    }
    String line = message + "\n";
    Audience audience = Audience.of(message.toString());
    if (audience == Audience.NOBODY && !globals.isOn(Global.ALL_FLAG)) {
      interp.call(TclCommand.SEND_LOG, "--", line);
      return Value.EMPTY;
    }
    interp.call(
        audience == Audience.STANDARD_ERROR ? TclCommand.SEND_ERROR : TclCommand.SEND_USER,
        "--",
        line);
    return message;
  }

  /** The arguments are a message, and optionally the counter's new value. */
  private Value complain(String label, Global counter, Args args) {
    globals.set(counter, args.has(1) ? args.get(1) : Value.of(globals.number(counter) + 1));
    interp.call(Proc.CLONE_OUTPUT, label + args.string(0, ""));
    globals.unset(Global.ERROR_INFO);
    return Value.EMPTY;
  }
}
