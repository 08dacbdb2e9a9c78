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
    interp.defineProcedure(Proc.LOG_AND_EXIT, "", (unused, args) -> logAndExit());
    interp.defineProcedure(Proc.MAIL_FILE, "file to subject", (unused, args) -> mail(args));
  }

  private Value logAndExit() {
    interp.call(Proc.LOG_SUMMARY, "total");
    reportToolVersion();
    new ScriptErrors(interp).recapitulate();
    interp.call(Proc.CLOSE_LOGS);
    Verbose.log(
        interp, 1, "runtest completed at " + interp.call(TclCommand.TIMESTAMP, "-format", "%c"));
    if (globals.isOn(Global.MAIL_LOGS)) {
      interp.call(
          Proc.MAIL_FILE,
          new LogFiles(interp).pathOf("sum"),
          globals.get("mailing_list"),
          "Dejagnu Summary Log");
    }
    interp.call(Proc.REMOTE_CLOSE, "host");
    interp.call(Proc.REMOTE_CLOSE, "target");
    return interp.call(TclCommand.EXIT, globals.get(Global.EXIT_STATUS));
  }

  private void reportToolVersion() {
    String hook = globals.text(Global.TOOL) + "_version";
    try {
      Hooks.callIfDefined(interp, hook);
    } catch (TclException e) {
      interp.call(Proc.WARNING, hook + " failed:\n" + e.result());
    }
  }

  private Value mail(Args args) {
    List<Value> command = new ArrayList<>(Value.list("exec", "mail", "-s", args.get(2)).asList());
    command.addAll(args.list(1));
    command.addAll(Value.list("<", args.get(0)).asList());
    try {
      interp.evalWords(command);
    } catch (TclException e) {
      interp.call(
          TclCommand.SEND_ERROR,
          "WARNING: couldn't mail " + args.get(0) + ": " + e.result() + "\n");
    }
    return Value.EMPTY;
  }
}
