package org.jruntest.run.watch;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.KnownFailures;
import org.jruntest.posix.OpenFlags;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ReportException;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.baseline.BaselineVerdict;
import org.jruntest.report.ci.JsonLines;
import org.jruntest.report.ci.JunitReport;
import org.jruntest.report.ci.Narrator;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.run.cache.LoadCache;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.startup.StartingPoint;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** What follows or narrows a run: reports for CI, the baseline, limits, and the terminal's view. */
public final class Reporting implements AutoCloseable {
  private final Interp interp;
  private final Listener files;
  private final UserFiles userFiles;
  private final FailureLimit limit;
  private final @Nullable Baseline baseline;
  private final @Nullable Rerun rerun;
  private final @Nullable Profile profile;
  private final @Nullable LoadCache cache;
  private @Nullable TerminalView terminal;
  private @Nullable Narrator narrator;
  private int status = Fatal.STATUS;

  /**
   * The interpreter is configured, and has not yet replaced the result files, which may be the
   * baseline. Here and later, a file that cannot be used gives a {@link FileException}.
   */
  public Reporting(
      Interp interp, RunRequest request, RunOptions options, StartingPoint start, Listener files) {
    this.interp = interp;
    this.files = files;
    this.userFiles = new UserFiles(interp);
    this.limit = new FailureLimit(interp, options.maxFailures());
    this.baseline = userFiles.baseline(options);
    this.rerun = options.rerunFailed() ? new Rerun(interp, request, options, baseline) : null;
    this.profile = request.asksTo(RunRequest.Action.PROFILE) ? new Profile() : null;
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
    Listener next = cache == null ? shown : cache.counting(shown);
    if (reports.isEmpty()) {
      return next;
    }
    Narrator teller =
        new Narrator(userFiles.text(Global.TOOL.text()), userFiles::readable, reports);
    narrator = teller;
    return Listener.oneAtATime(
        event -> {
          next.on(event);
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
    List<UserFile> taken = new ArrayList<>();
    userFiles.resultSuffixes().forEach(suffix -> taken.add(userFiles.resultFile(suffix)));
    if (options.baseline() != null) {
      taken.add(userFiles.named(OwnOption.BASELINE, options.baseline()));
    }
    if (options.junit() != null) {
      Writer out = create(userFiles.named(OwnOption.JUNIT, options.junit()), taken);
      reports.add(new JunitReport(out, userFiles.text(Global.TOOL.text())));
    }
    if (options.jsonl() != null) {
      Writer out = create(userFiles.named(OwnOption.JSONL, options.jsonl()), taken);
      reports.add(new JsonLines(out, userFiles.text(Global.TOOL.text())));
    }
    if (baseline != null) {
      reports.add(new BaselineVerdict(baseline, this::say));
    }
    if (rerun != null) {
      say(rerun.keepEarlierFiles());
      reports.add(rerun);
    }
    return reports;
  }

  private static Writer create(UserFile file, List<UserFile> taken) {
    if (!file.exists()) {
      // Only a file that exists can be recognised under another name.
      file.open("write", OpenFlags.WRITE_ONLY | OpenFlags.CREATE).close();
    }
    if (taken.stream().anyMatch(file::isSameFile)) {
      throw new FileException(
          "cannot write a report to " + file + ", which has another use in this run");
    }
    taken.add(file);
    return file.replace();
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
    Baseline known = baseline;
    if (known != null) {
      Globals globals = new Globals(runner);
      KnownFailures.of(runner)
          .are(
              (outcome, title) ->
                  known.lists(
                      userFiles.readable(globals.text(Global.CURRENT_TARGET_NAME)),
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
    return rerun == null
        ? found.stream().map(Choice::whole).toList()
        : rerun.choose(variant, isLastPass, found, independence);
  }

  /** The scripts are about to run, as one of so many rounds. */
  public void plan(List<String> scripts, int rounds) {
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
