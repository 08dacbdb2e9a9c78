package org.jruntest.run;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.report.Listener;
import org.jruntest.report.ReportException;
import org.jruntest.report.file.FileException;
import org.jruntest.run.engine.Engine;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.options.Division;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.plan.Pass;
import org.jruntest.run.plan.Schedule;
import org.jruntest.run.record.Journal;
import org.jruntest.run.record.Resumption;
import org.jruntest.run.startup.Hints;
import org.jruntest.run.startup.RunEnding;
import org.jruntest.run.startup.StartingPoint;
import org.jruntest.run.startup.Startup;
import org.jruntest.run.state.files.FileCensus;
import org.jruntest.run.state.files.Paths;
import org.jruntest.run.suite.Suites;
import org.jruntest.run.watch.Listing;
import org.jruntest.run.watch.Repetition;
import org.jruntest.run.watch.Reporting;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** A whole run. {@link #run} is the pipeline. */
public final class Run {
  private final Interp interp;
  private final RunRequest request;
  private final StartingPoint start;
  private final Startup startup;
  private final Schedule schedule;
  private @Nullable FileCensus filesAtBreak;

  private Run(Interp interp, RunRequest request) {
    this.interp = interp;
    this.request = request;
    this.start = StartingPoint.of(interp);
    this.startup = new Startup(interp, request);
    this.schedule = new Schedule(interp);
  }

  /**
   * Runs the request in an interpreter that has only Tcl's commands, and returns the exit status.
   * If the repetition then starts another run, the caller must call this again with a fresh
   * interpreter.
   *
   * @throws ReportException if a result file cannot be written
   */
  public static int execute(
      Interp interp, RunRequest request, Listener listener, Repetition repetition) {
    if (request.asksTo(RunRequest.Action.LIST_SCRIPTS)
        && !request.asksTo(RunRequest.Action.SHOW_HELP)) {
      return untilExit(interp, () -> Listing.print(interp, request, listener));
    }
    return untilExit(
        interp, () -> new Run(interp, request).run(Listener.oneAtATime(listener), repetition));
  }

  /** As above, but once a variant is set up the given work takes the place of its scripts. */
  public static int execute(
      Interp interp, RunRequest request, Listener listener, Consumer<Interp> work) {
    return untilExit(interp, () -> new Run(interp, request).visitBoards(listener, work));
  }

  private int run(Listener files, Repetition repetition) {
    startup.configure(files, this::noteFilesToResumeOn);
    Hints.of(interp).checkEnvironment();
    RunOptions options = RunOptions.read(interp);
    Division division = Division.read(interp);
    Suites.check(interp, options, division);
    try (Reporting reporting = new Reporting(interp, request, options, start, files, repetition)) {
      if (reporting.findsNothingToRerun()) {
        return 0;
      }
      Listener listener = reporting.open(request, options, division.jobs());
      Events.of(interp).connect(listener);
      reporting.prepare(interp);
      reporting.narrowVariants(Suites.independenceOf(interp, division));
      return reporting.conclude(untilExit(interp, () -> runSuite(options, reporting, listener)));
    } catch (FileException e) {
      throw new ReportException(e);
    }
  }

  /** The tool's init file comes next, and may clear what the finished scripts have made. */
  private void noteFilesToResumeOn() {
    if (OwnOption.RESUME.isOn(interp, false)) {
      filesAtBreak = FileCensus.take(Paths.text(FileAccess.of(interp).resolve(start.directory())));
    }
  }

  private int runSuite(RunOptions options, Reporting reporting, Listener listener) {
    startup.open();
    try (Journal journal = Resumption.open(interp, request, options, listener);
        Engine engine =
            new Engine(
                new RunContext(
                    interp, request, start, options, journal, filesAtBreak, reporting, listener))) {
      List<String> variants = schedule.announceVariants();
      engine.begin();
      for (String variant : variants) {
        engine.startVariant(variant);
        schedule.enter(variant);
        List<Pass> passes = schedule.passes();
        for (int pass = 0; pass < passes.size(); pass++) {
          int index = pass;
          passes.get(pass).around(interp, () -> engine.runPass(index, passes.size()));
        }
        engine.endScripts();
        schedule.release(variant);
        engine.endVariant();
        schedule.summarise(variant);
      }
      return engine.finish(this::writeTotals);
    }
  }

  private int visitBoards(Listener listener, Consumer<Interp> work) {
    startup.perform(listener, () -> {});
    for (String variant : schedule.announceVariants()) {
      schedule.enter(variant);
      work.accept(interp);
      schedule.release(variant);
      schedule.summarise(variant);
    }
    return writeTotals();
  }

  private int writeTotals() {
    try {
      interp.call(Proc.LOG_AND_EXIT);
      return new Globals(interp).number(Global.EXIT_STATUS);
    } catch (ExitRequest exit) {
      if (RunEnding.of(interp).isPending()) {
        throw exit;
      }
      return exit.status();
    }
  }

  /** Runs the work, which a script, a signal or an error may end, and returns the exit status. */
  private static int untilExit(Interp interp, IntSupplier work) {
    try {
      return work.getAsInt();
    } catch (ExitRequest exit) {
      RunEnding ending = RunEnding.of(interp);
      return !ending.isPending()
          ? exit.status()
          : untilExit(
              interp,
              () -> {
                ending.complete();
                return exit.status();
              });
    } catch (TclException e) {
      return Fatal.report(interp, e);
    }
  }
}
