package org.jruntest.run.watch;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.flaky.Variation;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/**
 * What the runs of {@code --repeat} share. Each has an interpreter of its own, so that none starts
 * from what another has left. Without that option there is one run.
 */
public final class Repetition {
  private final Variation variation = new Variation();

  /** The places that {@code --find-races} has named. */
  final Set<String> racePlaces = new HashSet<>();

  private boolean wantsAnother;
  private int worstStatus;

  /** The first run reads these two, which later ones would find replaced. */
  @Nullable Baseline baseline;

  @Nullable UserFile rerunSource;

  /** Whether the run that has just ended is to be followed by another. It answers once. */
  public boolean startsAnother() {
    boolean another = wantsAnother;
    wantsAnother = false;
    return another;
  }

  boolean isFirst() {
    return variation.runs() == 0;
  }

  /** Puts the last run's result files aside, and returns the heading of the next run. */
  String begin(UserFiles userFiles, int runs) {
    if (!isFirst()) {
      userFiles.moveResults(".run" + variation.runs());
    }
    return (isFirst() ? "" : "\n") + "Run " + (variation.runs() + 1) + " of " + runs + "\n";
  }

  RunReport follower() {
    return new RunReport() {
      @Override
      public void test(TestRecord test) {
        variation.add(test);
      }
    };
  }

  /** Ends a run, and returns the tests that have varied so far. */
  List<Variation.Varied> end(int runs, boolean interrupted) {
    variation.endRun(!interrupted);
    wantsAnother = !interrupted && variation.runs() < runs;
    return variation.varied();
  }

  boolean isOver() {
    return !wantsAnother;
  }

  /** The status of all the runs so far, given that of the last. */
  int status(int ofRun) {
    worstStatus = Math.max(worstStatus, ofRun);
    return worstStatus;
  }

  String summary(List<Variation.Varied> tests) {
    String runs = variation.runs() + (variation.runs() == 1 ? " run" : " runs");
    if (tests.isEmpty()) {
      return "\nNo test varied in " + runs + ".\n";
    }
    StringBuilder text =
        new StringBuilder("\nTests that varied in " + runs + " (" + tests.size() + "):\n");
    for (Variation.Varied varied : tests) {
      TestId test = varied.test();
      String line =
          (varied.flaky() ? "FLAKY: " : "VARIED: ")
              + test.name()
              + " ("
              + varied.counts()
              + ") ["
              + (test.variant() + " " + test.script()).strip()
              + "]";
      text.append(Printable.of(line))
          .append(varied.excused() ? ", which the baseline lists\n" : "\n");
    }
    return text.toString();
  }
}
