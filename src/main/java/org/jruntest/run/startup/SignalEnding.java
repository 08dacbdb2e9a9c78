package org.jruntest.run.startup;

import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.posix.ExitStatus;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.value.Value;

/** Ends a run in good order at a signal: marked as interrupted, and with its totals. */
final class SignalEnding {
  private static final String COMMAND = "::jruntest::interrupted";

  private final Interp interp;

  SignalEnding(Interp interp) {
    this.interp = interp;
    interp.define(COMMAND, "meaning", (unused, args) -> end(args.string(0)));
  }

  void trap(String signal, String meaning) {
    interp.call(TclCommand.TRAP, Value.list(COMMAND, meaning), signal);
    Verbose.say(interp, 1, "setting trap for " + signal + " to " + meaning);
  }

  private Value end(String meaning) {
    DetachedPipelines.of(interp).doom();
    Value name = interp.call(TclCommand.TRAP, "-name");
    RunEnding.of(interp)
        .interrupt(
            "got a " + name + " signal, " + meaning + " \n",
            "SIG" + name,
            new ExitStatus(0, interp.call(TclCommand.TRAP, "-number").asInt()).shellCode());
    return Value.EMPTY;
  }
}
