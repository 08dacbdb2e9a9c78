package org.jruntest.run.engine.dealt;

import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.run.record.Exit;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Keeps {@code log_and_exit} from writing totals that only one of several interpreters knows. */
final class EndingWatch implements CommandTrace, AutoCloseable {
  private final @Nullable CommandEntry command;
  private boolean tripped;

  /** It watches the command itself, under whatever name a suite's wrapper gives it. */
  EndingWatch(Interp interp) {
    command = interp.findCommand("log_and_exit");
    if (command != null) {
      command.addTrace(this);
    }
  }

  @Override
  public void entering(Interp interp, Value call) {
    tripped = true;
    throw new ExitRequest(new Globals(interp).number(Global.EXIT_STATUS));
  }

  /** What the request that has just unwound the interpreter asks for. */
  Exit explain(ExitRequest request) {
    Exit exit = new Exit(request.status(), tripped);
    tripped = false;
    return exit;
  }

  @Override
  public void close() {
    if (command != null) {
      command.removeTrace(this);
    }
  }
}
