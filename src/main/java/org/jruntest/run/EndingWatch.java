package org.jruntest.run;

import java.util.Objects;
import org.jruntest.framework.Globals;
import org.jruntest.run.parallel.Exit;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Keeps {@code log_and_exit} from writing totals that only one of several interpreters knows. */
final class EndingWatch implements CommandTrace {
  private boolean armed = true;
  private boolean tripped;

  /** It watches the command itself, under whatever name a suite's wrapper gives it. */
  EndingWatch(Interp interp) {
    Objects.requireNonNull(interp.findCommand("log_and_exit")).addTrace(this);
  }

  @Override
  public void entering(Interp interp, Value call) {
    if (armed) {
      tripped = true;
      throw new ExitRequest(new Globals(interp).number("exit_status"));
    }
  }

  /** What the request that has just unwound the interpreter asks for. */
  Exit explain(ExitRequest request) {
    Exit exit = new Exit(request.status(), tripped);
    tripped = false;
    return exit;
  }

  void disarm() {
    armed = false;
  }
}
