package org.jruntest.run;

import java.util.function.Consumer;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.Globals;
import org.jruntest.report.Listener;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;

/** A whole run in one interpreter: start up, run every variant, pass and script, and finish. */
public final class Run {
  private Run() {}

  /**
   * Runs the request in an interpreter that has only Tcl's commands, and returns the exit status.
   *
   * @throws ReportException if a result file cannot be written
   */
  public static int execute(Interp interp, RunRequest request, Listener listener) {
    return execute(interp, request, listener, Run::runPasses);
  }

  /** As above, but once a variant is set up the given work takes the place of its scripts. */
  public static int execute(
      Interp interp, RunRequest request, Listener listener, Consumer<Interp> work) {
    try {
      new Startup(interp, request).perform(listener);
      Schedule schedule = new Schedule(interp);
      for (String variant : schedule.announceVariants()) {
        schedule.enter(variant);
        work.accept(interp);
        schedule.leave(variant);
      }
      interp.call("log_and_exit");
      return new Globals(interp).number("exit_status");
    } catch (ExitRequest exit) {
      return exit.status();
    } catch (TclException e) {
      ExpectCommands.showError(interp, "ERROR: " + Flow.unexpected(e).errorInfo() + "\n");
      return Fatal.STATUS;
    }
  }

  private static void runPasses(Interp interp) {
    for (Pass pass : new Schedule(interp).passes()) {
      pass.around(interp, () -> runScripts(interp));
    }
  }

  private static void runScripts(Interp interp) {
    ScriptRunner runner = new ScriptRunner(interp);
    for (Script script : new Discovery(interp).scripts()) {
      runner.run(script);
    }
  }
}
