package org.jruntest.run;

import org.jruntest.framework.Verbose;
import org.jruntest.posix.ExitStatus;
import org.jruntest.report.Interruption;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.value.Value;

/** Ends a run in good order at a signal: marked as interrupted, and with its totals. */
final class SignalEnding {
  private static final String COMMAND = "::jruntest::interrupted";

  private final Interp interp;
  private boolean ending;

  SignalEnding(Interp interp) {
    this.interp = interp;
    interp.define(COMMAND, "meaning", (unused, args) -> end(args.string(0)));
  }

  void trap(String signal, String meaning) {
    interp.call("trap", Value.list(COMMAND, meaning), signal);
    Verbose.say(interp, 1, "setting trap for " + signal + " to " + meaning);
  }

  /** Signals often come in pairs, as from {@code timeout}; the second must not spoil the totals. */
  private Value end(String meaning) {
    if (ending) {
      return Value.EMPTY;
    }
    ending = true;
    DetachedPipelines.of(interp).doom();
    Value name = interp.call("trap", "-name");
    interp.call("send_error", "got a " + name + " signal, " + meaning + " \n");
    interp.call("clone_output", "ERROR: " + Interruption.MESSAGE + "SIG" + name);
    interp
        .globals()
        .set("exit_status", new ExitStatus(0, interp.call("trap", "-number").asInt()).shellCode());
    return interp.call("log_and_exit");
  }
}
