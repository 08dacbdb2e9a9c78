package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The {@code log_and_exit} procedure, which ends a run in good order. */
final class Ending {
  private final Interp interp;
  private final Globals globals;

  Ending(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure("log_and_exit", "", (unused, args) -> logAndExit());
    interp.defineProcedure("mail_file", "file to subject", (unused, args) -> mail(args));
  }

  private Value logAndExit() {
    interp.call("log_summary", "total");
    reportToolVersion();
    new ScriptErrors(interp).recapitulate();
    interp.call("close_logs");
    Verbose.log(interp, 1, "runtest completed at " + interp.call("timestamp", "-format", "%c"));
    if (globals.isOn("mail_logs")) {
      interp.call(
          "mail_file",
          new LogFiles(interp).pathOf("sum"),
          globals.get("mailing_list"),
          "Dejagnu Summary Log");
    }
    interp.call("remote_close", "host");
    interp.call("remote_close", "target");
    return interp.call("exit", globals.get("exit_status"));
  }

  private void reportToolVersion() {
    String hook = globals.text("tool") + "_version";
    try {
      Hooks.callIfDefined(interp, hook);
    } catch (TclException e) {
      interp.call("warning", hook + " failed:\n" + e.result());
    }
  }

  private Value mail(Args args) {
    List<Value> command = new ArrayList<>(Value.list("exec", "mail", "-s", args.get(2)).asList());
    command.addAll(args.list(1));
    command.addAll(Value.list("<", args.get(0)).asList());
    try {
      interp.evalWords(command);
    } catch (TclException e) {
      interp.call("send_error", "WARNING: couldn't mail " + args.get(0) + ": " + e.result() + "\n");
    }
    return Value.EMPTY;
  }
}
