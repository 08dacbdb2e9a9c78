package org.jruntest.run.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.framework.Global;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.baseline.BaselineVerdict;
import org.jruntest.report.baseline.Setbacks;
import org.jruntest.report.ci.Narrator;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.flaky.FlakyList;
import org.jruntest.report.flaky.Variation;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * Judges a run as a whole: against its baseline, and against the other runs of {@code --repeat}.
 */
final class Verdict implements Listener {
  final Selection selection;

  private final RunOptions options;
  private final Repetition repetition;
  private final String tool;
  private final Consumer<String> console;
  private final @Nullable BaselineVerdict ofBaseline;
  private final @Nullable Setbacks setbacks;
  private @Nullable Writer flakyList;
  private String closingText = "";

  Verdict(
      Interp interp,
      RunRequest request,
      RunOptions options,
      Repetition repetition,
      Consumer<String> console) {
    this.selection = new Selection(interp, request, options);
    this.options = options;
    this.repetition = repetition;
    this.tool = new UserFiles(interp).text(Global.TOOL.text());
    this.console = console;
    Baseline baseline = repetition.baseline;
    this.ofBaseline = baseline == null ? null : new BaselineVerdict(baseline, console);
    this.setbacks = baseline == null ? null : Setbacks.against(baseline);
  }

  /** The reports through which it follows the run. */
  List<RunReport> open(ReportFiles files) {
    List<RunReport> reports = new ArrayList<>();
    if (ofBaseline != null) {
      reports.add(ofBaseline);
    }
    if (options.repeat() > 0) {
      reports.add(repetition.follower());
    }
    if (options.flakyList() != null) {
      flakyList = files.create(OwnOption.FLAKY_LIST, options.flakyList());
    }
    return reports;
  }

  @Override
  public void on(Event event) {
    if (setbacks != null) {
      setbacks.on(event);
    }
  }

  /**
   * Tells the reports of each reason to fail the run that no single result gives, and returns the
   * status.
   */
  int conclude(int ofSuite, boolean interrupted, Narrator reports) {
    boolean objects = false;
    if (setbacks != null && ofBaseline != null && !interrupted) {
      List<Setbacks.Setback> found = setbacks.find(selection);
      ofBaseline.add(found);
      found.forEach(
          setback ->
              reports.object(
                  setback.test(),
                  "Against the baseline, " + setback.kind() + ": " + setback.line()));
      objects = !found.isEmpty();
    }
    if (options.repeat() > 0) {
      objects |= hasVaried(interrupted, reports);
    }
    return repetition.status(ofSuite == 0 && objects ? Fatal.STATUS : ofSuite);
  }

  private boolean hasVaried(boolean interrupted, Narrator reports) {
    List<Variation.Varied> tests = repetition.end(options.repeat(), interrupted);
    try (Writer list = flakyList) {
      if (list != null) {
        list.write(FlakyList.of(tool, tests));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (!repetition.isOver()) {
      return false;
    }
    closingText = repetition.summary(tests);
    List<Variation.Varied> news = tests.stream().filter(test -> !test.excused()).toList();
    news.forEach(
        varied -> reports.object(varied.test(), "Varied between runs: " + varied.counts()));
    return !news.isEmpty();
  }

  /** The reports have had their say. */
  void close() {
    if (!closingText.isEmpty()) {
      console.accept(closingText);
    }
  }
}
