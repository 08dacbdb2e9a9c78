package org.jruntest.run;

import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jruntest.framework.Events;
import org.jruntest.framework.Globals;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.parallel.Journal;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.TclException;

/** A whole run: start up, run every variant, pass and script, and finish. */
public final class Run {
  private Run() {}

  /**
   * Runs the request in an interpreter that has only Tcl's commands, and returns the exit status.
   *
   * @throws ReportException if a result file cannot be written
   */
  public static int execute(Interp interp, RunRequest request, Listener listener) {
    Profile profile = request.asksTo(RunRequest.Action.PROFILE) ? new Profile() : null;
    Listener shared = oneAtATime(listener);
    int status =
        guard(
            interp,
            () -> {
              StartingPoint start = StartingPoint.of(interp);
              new Startup(interp, request).perform(shared);
              Division division = Division.read(interp);
              try (Journal journal = Resumption.open(interp, request, division.shard(), shared)) {
                if (division.needsWorkers()) {
                  return new Coordinator(interp, request, start, division, shared, profile, journal)
                      .run();
                } else if (profile != null) {
                  Events.of(interp).connect(profile.watching(shared, () -> true));
                }
                runVariants(interp, unused -> runPasses(interp, journal));
                journal.runEnded();
                return finish(interp);
              }
            });
    if (profile != null) {
      shared.on(
          new Event.Text(
              Destination.STANDARD_OUTPUT,
              SystemEncoding.of(interp).get().encode(profile.report())));
    }
    return status;
  }

  /** As above, but once a variant is set up the given work takes the place of its scripts. */
  public static int execute(
      Interp interp, RunRequest request, Listener listener, Consumer<Interp> work) {
    return guard(
        interp,
        () -> {
          new Startup(interp, request).perform(listener);
          runVariants(interp, work);
          return finish(interp);
        });
  }

  private static Listener oneAtATime(Listener listener) {
    Object turn = new Object();
    return event -> {
      synchronized (turn) {
        listener.on(event);
      }
    };
  }

  private static int guard(Interp interp, IntSupplier run) {
    try {
      return run.getAsInt();
    } catch (ExitRequest exit) {
      return exit.status();
    } catch (TclException e) {
      return Fatal.report(interp, e);
    }
  }

  private static void runVariants(Interp interp, Consumer<Interp> work) {
    Schedule schedule = new Schedule(interp);
    for (String variant : schedule.announceVariants()) {
      schedule.enter(variant);
      work.accept(interp);
      schedule.release(variant);
      schedule.summarise(variant);
    }
  }

  private static int finish(Interp interp) {
    interp.call("log_and_exit");
    return new Globals(interp).number("exit_status");
  }

  private static void runPasses(Interp interp, Journal journal) {
    for (Pass pass : new Schedule(interp).passes()) {
      pass.around(interp, () -> runScripts(interp, journal));
    }
  }

  private static void runScripts(Interp interp, Journal journal) {
    for (Script script : new Discovery(interp).scripts()) {
      Resumption.runOrReplay(interp, script, journal);
    }
  }
}
