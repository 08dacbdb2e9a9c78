package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/**
 * A result of a summary.
 *
 * @param earlier how many results before it have the same key
 */
public record ListedResult(Place place, Outcome outcome, String name, int earlier) {
  /**
   * The results that a user may mean by the text: those with just this name or line; else those
   * that are the same test but for a remark such as "(timeout)"; else those whose line holds it.
   *
   * @param counts gets how many results have each key, for those that the text may mean
   * @throws FileException if the summary cannot be read
   */
  public static List<ListedResult> find(
      UserFile summary, String text, Map<LoggedTests.Key, Integer> counts) {
    String asked = text.strip();
    String stem = TestId.stem(asked);
    List<ListedResult> exact = new ArrayList<>();
    List<ListedResult> alike = new ArrayList<>();
    List<ListedResult> partial = new ArrayList<>();
    SummaryReader.read(
        summary,
        new SummaryListener() {
          @Override
          public void result(Place place, Outcome outcome, String name) {
            LoggedTests.Key key = LoggedTests.Key.of(place, outcome, name);
            String line = outcome + ": " + name;
            ListedResult result =
                new ListedResult(place, outcome, name, counts.merge(key, 1, Integer::sum) - 1);
            if (name.equals(asked) || line.equals(asked)) {
              exact.add(result);
            } else if (key.test().name().equals(stem)
                || TestId.stem(line).equals(stem)
                || TestId.stem(name).equals(stem)) {
              alike.add(result);
            } else if (line.contains(asked)) {
              partial.add(result);
            }
          }
        });
    return !exact.isEmpty() ? exact : !alike.isEmpty() ? alike : partial;
  }

  public LoggedTests.Key key() {
    return LoggedTests.Key.of(place, outcome, name);
  }

  /** The script that repeats it; null if the log lacks the result. */
  public @Nullable String script(LoggedTests tests, UserFile log) {
    Repro repro = tests.find(key(), earlier);
    return repro == null ? null : ReproScript.of(place, outcome, name, repro, log);
  }

  /** One line that tells it from others. */
  public String describe() {
    return Printable.of(
        outcome + ": " + name + "  [" + place.scriptInSuite() + ", " + place.variant() + "]");
  }
}
