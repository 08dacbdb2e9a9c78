package org.jruntest.run.watch;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.KnownFailures;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.RaceNotices;
import org.jruntest.report.ReportException;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.ci.JsonLines;
import org.jruntest.report.ci.Narrator;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.file.FileException;
import org.jruntest.report.summary.Place;
import org.jruntest.run.cache.LoadCache;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.startup.RunEnding;
import org.jruntest.run.startup.StartingPoint;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** What follows or narrows a run: reports for CI, the baseline, limits, and the terminal's view. */
public final class Reporting implements AutoCloseable {
  private final Interp interp;
  private final Listener files;
  private final UserFiles userFiles;
  private final String tool;
  private final FailureLimit limit;
  private final @Nullable Baseline baseline;
  private final Repetition repetition;
  private final Verdict verdict;
  private final @Nullable Rerun rerun;
  private final @Nullable Profile profile;
  private final @Nullable LoadCache cache;
  private final boolean findsRaces;
  private final Consumer<Interp> reproNotes;
  private @Nullable TerminalView terminal;
  private @Nullable Narrator narrator;
  private int status = Fatal.STATUS;

  /**
   * The interpreter is configured, and has not yet replaced the result files, which may be the
   * baseline. Here and later, a file that cannot be used gives a {@link FileException}.
   */
  public Reporting(
      Interp interp,
      RunRequest request,
      RunOptions options,
      StartingPoint start,
      Listener files,
      Repetition repetition) {
    this.repetition = repetition;
    this.interp = interp;
    this.files = files;
    this.userFiles = new UserFiles(interp);
    this.tool = userFiles.text(Global.TOOL.text());
    this.limit = new FailureLimit(interp, options.maxFailures());
    if (repetition.isFirst()) {
      repetition.baseline = userFiles.baseline(options);
    }
    this.baseline = repetition.baseline;
    this.verdict = new Verdict(interp, request, options, repetition, this::say);
    this.rerun =
        options.rerunFailed()
            ? new Rerun(interp, request, options, baseline, repetition.rerunSource)
            : null;
    this.profile = request.asksTo(RunRequest.Action.PROFILE) ? new Profile() : null;
    this.findsRaces = OwnOption.FIND_RACES.isOn(interp, false);
    ReproRecorder.Coverage coverage = ReproRecorder.Coverage.of(interp);
    this.reproNotes =
        runner -> ReproRecorder.install(runner, runner.equals(interp), request, start, coverage);
    String directory = options.cacheInUse();
    this.cache =
        directory == null ? null : new LoadCache(interp, directory, options, start.environment());
  }

  /** Whether the run would be of failures, and there are none. It then says so. */
  public boolean findsNothingToRerun() {
    boolean nothing = rerun != null && rerun.hasNoPurpose();
    if (nothing) {
      say("Nothing to rerun in " + userFiles.resultFile("sum") + "\n");
    }
    return nothing;
  }

  /** Opens the reports, and returns the listener for the run's events in serial order. */
  public Listener open(RunRequest request, RunOptions options, int workers) {
    List<RunReport> reports = openReports(options);
    if (request.asksTo(RunRequest.Action.USE_TERMINAL)) {
      terminal = new TerminalView(interp, workers, files);
      reports.add(terminal.closingList(new RerunCommand(interp, request), this::say));
    }
    Listener shown = terminal == null ? files : terminal.screen;
    Listener counted = cache == null ? shown : cache.counting(shown);
    Listener next =
        findsRaces ? Listener.oneAtATime(new RaceNotices(counted, repetition.racePlaces)) : counted;
    if (reports.isEmpty()) {
      return next;
    }
    Narrator teller = new Narrator(tool, userFiles::readable, reports);
    narrator = teller;
    return Listener.oneAtATime(
        event -> {
          next.on(event);
          verdict.on(event);
          try {
            teller.on(event);
          } catch (FileException e) {
            // No script can catch this, so it ends the run, as the summary's failure would.
            throw new ReportException(e);
          }
        });
  }

  private List<RunReport> openReports(RunOptions options) {
    List<RunReport> reports = new ArrayList<>();
    ReportFiles reportFiles = new ReportFiles(userFiles, options);
    if (options.junit() != null) {
      reports.add(reportFiles.junit(options.junit(), tool));
    }
    if (options.jsonl() != null) {
      reports.add(new JsonLines(reportFiles.create(OwnOption.JSONL, options.jsonl()), tool));
    }
    reports.addAll(verdict.open(reportFiles));
    if (rerun != null) {
      if (repetition.isFirst()) {
        repetition.rerunSource = rerun.keepEarlierFiles();
        say(rerun.notice(repetition.rerunSource));
      }
      reports.add(rerun);
    }
    if (options.repeat() > 0) {
      say(repetition.begin(userFiles, options.repeat()));
    }
    return reports;
  }

  /** The real paths of folders that are the run's own, and so are neither tracked nor copied. */
  public List<String> ownFolders() {
    return cache == null ? List.of() : List.of(cache.folder());
  }

  public @Nullable Profile profile() {
    return profile;
  }

  /** Takes each event that counts as soon as it does, and so perhaps not in serial order. */
  public void follow(Event event) {
    limit.on(event);
    if (terminal != null) {
      terminal.progress.on(event);
    }
    if (profile != null) {
      profile.on(event);
    }
  }

  /** Prepares an interpreter that will run scripts. Any thread may call this. */
  public void prepare(Interp runner) {
    if (cache != null) {
      cache.serve(runner);
    }
    reproNotes.accept(runner);
    if (findsRaces) {
      ExpectCommands.findRaces(
          runner,
          race ->
              Events.of(runner)
                  .on(new Event.Text(Destination.LOG, SystemEncoding.of(runner).encode(race))));
    }
    Baseline known = baseline;
    if (known != null) {
      Globals globals = new Globals(runner);
      KnownFailures.of(runner)
          .are(
              (script, outcome, title) ->
                  known.lists(
                      new Place(
                          tool,
                          userFiles.readable(globals.text(Global.CURRENT_TARGET_NAME)),
                          userFiles.readable(script)),
                      outcome,
                      userFiles.readable(title)));
    }
  }

  /** Has a rerun take only the variants that it needs. */
  public void narrowVariants(Independence independence) {
    if (rerun != null) {
      new Globals(interp).set(Global.TARGET_LIST, rerun.variants(independence));
    }
  }

  /** What the run wants of the scripts that were found for the variant's present pass. */
  public List<Choice> choose(
      String variant, boolean isLastPass, List<Script> found, Independence independence) {
    List<Choice> choices =
        rerun == null
            ? found.stream().map(Choice::whole).toList()
            : rerun.choose(variant, isLastPass, found, independence);
    if (baseline != null) {
      verdict.selection.choose(variant, choices, independence);
    }
    return choices;
  }

  /** The scripts are about to run, as one of so many rounds. */
  public void plan(List<String> scripts, int rounds) {
    if (baseline != null) {
      verdict.selection.plan(scripts);
    }
    if (terminal != null) {
      terminal.progress.plan(scripts, rounds);
    }
  }

  /** Takes the status with which the suite ended, and returns the run's. */
  public int conclude(int ofSuite) {
    closeTerminal();
    if (cache != null) {
      cache.finish(files);
    }
    List<String> gaps = ofSuite != 0 || rerun == null ? List.of() : rerun.gaps();
    gaps.forEach(gap -> write(Destination.STANDARD_ERROR, "ERROR: --rerun-failed: " + gap + "\n"));
    status = gaps.isEmpty() ? ofSuite : Fatal.STATUS;
    if (narrator != null) {
      status = verdict.conclude(status, RunEnding.of(interp).wasInterrupted(), narrator);
    }
    return status;
  }

  private void closeTerminal() {
    if (terminal != null) {
      terminal.close();
    }
  }

  @Override
  public void close() {
    closeTerminal();
    Events.of(interp).connect(files);
    if (narrator != null) {
      narrator.finish(status);
    }
    verdict.close();
    if (profile != null) {
      files.on(
          new Event.Text(
              Destination.STANDARD_OUTPUT, SystemEncoding.of(interp).encode(profile.report())));
    }
  }

  private void say(String text) {
    write(Destination.STANDARD_OUTPUT, text);
  }

  private void write(Destination destination, String text) {
    files.on(new Event.Text(destination, text.getBytes(StandardCharsets.UTF_8)));
  }
}
