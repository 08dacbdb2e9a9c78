package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryFiles;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jspecify.annotations.Nullable;

/**
 * The scripts that repeat the unexpected results of one summary, for a page that offers them all.
 */
public final class FailureScripts {
  /** Characters for the scripts of one summary. */
  private static final int BUDGET = 20_000_000;

  private final Iterator<ListedResult> failures;
  private final LoggedTests tests;
  private final UserFile log;
  private long used;

  private FailureScripts(List<ListedResult> failures, LoggedTests tests, UserFile log) {
    this.failures = failures.iterator();
    this.tests = tests;
    this.log = log;
  }

  /** Gives null if there is no failure or no log, or if they cannot be read. */
  public static @Nullable FailureScripts read(UserFile summary) {
    UserFile log = SummaryFiles.logOf(summary);
    if (log == null) {
      return null;
    }
    List<ListedResult> failures = new ArrayList<>();
    Map<LoggedTests.Key, Integer> counts = new HashMap<>();
    try {
      SummaryReader.read(
          summary,
          new SummaryListener() {
            @Override
            public void result(Place place, Outcome outcome, String name) {
              if (outcome.failsRun()) {
                int count = counts.merge(LoggedTests.Key.of(place, outcome, name), 1, Integer::sum);
                failures.add(new ListedResult(place, outcome, name, count - 1));
              }
            }
          });
      return failures.isEmpty()
          ? null
          : new FailureScripts(failures, LoggedTests.read(log, counts), log);
    } catch (FileException reportedByThePage) {
      return null;
    }
  }

  /** The script for the summary's next unexpected result, or null. */
  public @Nullable String next() {
    String script = failures.hasNext() && !isFull() ? failures.next().script(tests, log) : null;
    used += script == null ? 0 : script.length();
    return script;
  }

  /** Whether later failures get no script. */
  public boolean isFull() {
    return used > BUDGET;
  }
}
