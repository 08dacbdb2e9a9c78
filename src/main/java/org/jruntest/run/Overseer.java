package org.jruntest.run;

import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntBiFunction;
import org.jruntest.framework.Events;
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
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** Runs a run with its reports for CI, its baseline, its limits and its view on a terminal. */
final class Overseer implements Oversight {
  private final Interp interp;
  private final RunRequest request;
  private final Listener files;
  private final Outside outside;
  private final FailureLimit limit;
  private final @Nullable Baseline baseline;
  private final @Nullable Rerun rerun;
  private @Nullable TerminalView terminal;

  private Overseer(Interp interp, RunRequest request, Listener files) {
    this.interp = interp;
    this.request = request;
    this.files = files;
    this.outside = new Outside(interp);
    this.limit =
        new FailureLimit(interp, OwnOptions.count(interp, "max-failures", 0, Integer.MAX_VALUE));
    this.baseline = outside.baseline();
    this.rerun = Rerun.isAskedFor(interp) ? new Rerun(interp, request, baseline) : null;
  }

  /**
   * Returns the exit status. The interpreter is configured, and has not yet replaced the result
   * files, which may be the baseline.
   *
   * @param run gets the listener for events in serial order, and returns the exit status
   * @throws ReportException if one of the files that the options name cannot be used
   */
  static int oversee(
      Interp interp,
      RunRequest request,
      int workers,
      Listener listener,
      ToIntBiFunction<Listener, Oversight> run) {
    try {
      return new Overseer(interp, request, listener).oversee(workers, run);
    } catch (FileException e) {
      throw new ReportException(e);
    }
  }

  private int oversee(int workers, ToIntBiFunction<Listener, Oversight> run) {
    if (rerun != null && rerun.isEmpty()) {
      say("Nothing to rerun in " + outside.resultFile("sum") + "\n");
      return 0;
    }
    List<RunReport> reports = openReports();
    Narrator narrator = new Narrator(outside.text("tool"), outside::readable, reports);
    int status = Fatal.STATUS;
    try (TerminalView view =
        request.asksTo(RunRequest.Action.USE_TERMINAL)
            ? new TerminalView(interp, workers, files)
            : null) {
      terminal = view;
      if (view != null) {
        reports.add(view.closingList(new RerunCommand(interp, request), this::say));
      }
      status = judge(run.applyAsInt(narrating(narrator, view == null ? files : view.screen), this));
    } finally {
      Events.of(interp).connect(files);
      narrator.finish(status);
    }
    return status;
  }

  private List<RunReport> openReports() {
    List<RunReport> reports = new ArrayList<>();
    List<UserFile> taken = new ArrayList<>();
    outside.resultSuffixes().forEach(suffix -> taken.add(outside.resultFile(suffix)));
    Optional.ofNullable(outside.option("baseline")).ifPresent(taken::add);
    UserFile junit = outside.option("junit");
    if (junit != null) {
      reports.add(new JunitReport(create(junit, taken), outside.text("tool")));
    }
    UserFile jsonl = outside.option("jsonl");
    if (jsonl != null) {
      reports.add(new JsonLines(create(jsonl, taken), outside.text("tool")));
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

  /** A report that cannot be written ends the run, as the summary would. */
  private static Listener narrating(Narrator narrator, Listener next) {
    return Run.oneAtATime(
        event -> {
          next.on(event);
          try {
            narrator.on(event);
          } catch (FileException e) {
            throw new ReportException(e);
          }
        });
  }

  private int judge(int status) {
    if (terminal != null) {
      terminal.close();
    }
    if (status != 0 || rerun == null || rerun.gaps().isEmpty()) {
      return status;
    }
    rerun
        .gaps()
        .forEach(gap -> write(Destination.STANDARD_ERROR, "ERROR: --rerun-failed: " + gap + "\n"));
    return Fatal.STATUS;
  }

  private void say(String text) {
    write(Destination.STANDARD_OUTPUT, text);
  }

  private void write(Destination destination, String text) {
    files.on(new Event.Text(destination, text.getBytes(StandardCharsets.UTF_8)));
  }

  @Override
  public void on(Event event) {
    limit.on(event);
    if (terminal != null) {
      terminal.progress.on(event);
    }
  }

  @Override
  public Listener watching(Listener listener) {
    return event -> {
      listener.on(event);
      on(event);
    };
  }

  @Override
  public void prepare(Interp runner) {
    Globals globals = new Globals(runner);
    if (rerun != null) {
      globals.set("target_list", rerun.variants());
    }
    Baseline known = baseline;
    if (known != null) {
      KnownFailures.of(runner)
          .are(
              (outcome, title) ->
                  known.lists(
                      outside.readable(globals.text("current_target_name")),
                      outcome,
                      outside.readable(title)));
    }
  }

  @Override
  public List<Script> scripts(Interp runner) {
    Globals globals = new Globals(runner);
    List<Script> found = Oversight.super.scripts(runner);
    List<Script> scripts =
        rerun == null ? found : rerun.narrow(globals.text("current_target_name"), found);
    if (terminal != null) {
      int rounds = globals.number("target_count") * new Schedule(runner).passes().size();
      terminal.progress.plan(scripts.stream().map(Script::path).toList(), rounds);
    }
    return scripts;
  }
}
