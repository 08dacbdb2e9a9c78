package org.jruntest.run;

import java.util.List;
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
import org.jspecify.annotations.Nullable;

/** A whole run: start up, run every variant, pass and script, and finish. */
public final class Run {
  /** The options for which a run needs an {@link Overseer}. */
  private static final List<String> OVERSEEN =
      List.of("junit", "jsonl", "baseline", "rerun-failed", "max-failures");

  private final Interp interp;
  private final RunRequest request;
  private final StartingPoint start;
  private final Startup startup;
  private final @Nullable Profile profile;

  private Run(Interp interp, RunRequest request) {
    this.interp = interp;
    this.request = request;
    this.start = StartingPoint.of(interp);
    this.startup = new Startup(interp, request);
    this.profile = request.asksTo(RunRequest.Action.PROFILE) ? new Profile() : null;
  }

  /**
   * Runs the request in an interpreter that has only Tcl's commands, and returns the exit status.
   *
   * @throws ReportException if a result file cannot be written
   */
  public static int execute(Interp interp, RunRequest request, Listener listener) {
    if (request.asksTo(RunRequest.Action.LIST_SCRIPTS)
        && !request.asksTo(RunRequest.Action.SHOW_HELP)) {
      return guard(interp, () -> Listing.print(interp, request, listener));
    }
    Run run = new Run(interp, request);
    int status = guard(interp, () -> run.begin(oneAtATime(listener)));
    if (run.profile != null) {
      listener.on(
          new Event.Text(
              Destination.STANDARD_OUTPUT,
              SystemEncoding.of(interp).get().encode(run.profile.report())));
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

  private int begin(Listener listener) {
    startup.configure(listener, () -> {});
    Division division = Division.read(interp);
    checkOptions(division);
    if (!needsOverseer()) {
      return proceed(listener, division, Oversight.NONE);
    }
    return Overseer.oversee(
        interp,
        request,
        division.jobs(),
        listener,
        (reports, oversight) -> {
          Events.of(interp).connect(reports);
          return guard(interp, () -> proceed(reports, division, oversight));
        });
  }

  /** A mistake must end the run before it replaces the result files. */
  private void checkOptions(Division division) {
    ScriptRunner.timeoutSeconds(interp);
    if (OwnOptions.isOn(interp, "rerun-failed")) {
      if (OwnOptions.isOn(interp, "resume")) {
        OwnOptions.refuse(interp, "rerun-failed", "resume");
      } else if (division.shard().marked()) {
        // A shard's own failures would be dealt out again, and most of them dropped.
        OwnOptions.refuse(interp, "rerun-failed", "shard");
      }
    }
  }

  private boolean needsOverseer() {
    for (String option : OVERSEEN) {
      if (OwnOptions.isGiven(interp, option)) {
        return true;
      }
    }
    return request.asksTo(RunRequest.Action.USE_TERMINAL);
  }

  private int proceed(Listener listener, Division division, Oversight oversight) {
    startup.open();
    oversight.prepare(interp);
    try (Journal journal = Resumption.open(interp, request, division.shard(), listener)) {
      if (division.needsWorkers()) {
        return new Coordinator(
                interp, request, start, division, listener, profile, oversight, journal)
            .run();
      }
      Listener watched = oversight.watching(listener);
      Events.of(interp).connect(profile == null ? watched : profile.watching(watched, () -> true));
      runVariants(interp, unused -> runPasses(journal, oversight));
      journal.runEnded();
      return finish(interp);
    }
  }

  static Listener oneAtATime(Listener listener) {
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

  private void runPasses(Journal journal, Oversight oversight) {
    for (Pass pass : new Schedule(interp).passes()) {
      pass.around(interp, () -> runScripts(journal, oversight));
    }
  }

  private void runScripts(Journal journal, Oversight oversight) {
    for (Script script : oversight.scripts(interp)) {
      Resumption.runOrReplay(interp, script, journal);
    }
  }
}
