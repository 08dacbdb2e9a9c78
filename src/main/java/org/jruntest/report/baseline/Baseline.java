package org.jruntest.report.baseline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jruntest.report.Outcome;
import org.jruntest.report.compare.Comparer;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/** The failures that a run may have. Once it is read, any thread may ask what it lists. */
public final class Baseline {
  /** Starts a line of a list that other programs are to take for a comment. */
  public static final String OURS_ALONE = "#jruntest: ";

  /**
   * A listed result.
   *
   * @param variant empty if it holds for all
   * @param script its path inside the suite, or empty if it holds for all
   * @param flaky whether passing is no news
   */
  record Entry(String variant, String script, Outcome outcome, String name, boolean flaky) {}

  private final Map<String, List<Entry>> byName = new HashMap<>();
  private final Set<String> scripts = new HashSet<>();
  private final String suite;
  private @Nullable Comparer earlierRun;

  private Baseline(String suite) {
    this.suite = suite;
  }

  /**
   * Reads a summary, a list of results or a manifest of GCC's {@code validate_failures.py}. What it
   * says about other tools is left out, and so is what has expired before the day.
   *
   * @param suite the folder of the suite that is to be judged
   * @throws FileException if the file cannot be read or is none of these
   */
  public static Baseline read(UserFile file, String tool, String suite, LocalDate today) {
    Baseline baseline = new Baseline(suite);
    baseline.earlierRun = new BaselineReader(baseline, tool, today, List.of(file)).read();
    return baseline;
  }

  /** All the findings of the run that the baseline records, or null if it is only a list. */
  @Nullable Comparer earlierRun() {
    return earlierRun;
  }

  public boolean lists(Place place, Outcome outcome, String name) {
    return entriesFor(place, name).stream().anyMatch(entry -> entry.outcome() == outcome);
  }

  List<Entry> entriesFor(Place place, String name) {
    // A list that names no script has kept the suite's folder in its names.
    return Stream.of(key(name), key(place.withoutSuiteFolder(name)))
        .distinct()
        .flatMap(key -> byName.getOrDefault(key, List.of()).stream())
        .filter(entry -> entry.variant().isEmpty() || entry.variant().equals(place.variant()))
        .filter(entry -> holdsFor(entry.script(), place))
        .toList();
  }

  private boolean holdsFor(String listed, Place place) {
    String script = place.scriptInSuite();
    if (listed.isEmpty() || script.isEmpty() || listed.equals(script)) {
      return true;
    }
    // Where scripts lie at the top of a suite, a summary does not show where the suite begins.
    String fileName = script.substring(script.lastIndexOf('/') + 1);
    return !scripts.contains(script)
        && place.script().equals(suite + "/" + fileName)
        && ("/" + listed).endsWith("/" + fileName);
  }

  void addScript(String script) {
    scripts.add(script);
  }

  void add(Entry entry) {
    byName.computeIfAbsent(key(entry.name()), unused -> new ArrayList<>(1)).add(entry);
  }

  void remove(String script, Outcome outcome, String name) {
    byName
        .getOrDefault(key(name), new ArrayList<>())
        .removeIf(
            entry ->
                entry.outcome() == outcome
                    && (script.isEmpty()
                        || entry.script().isEmpty()
                        || entry.script().equals(script)));
  }

  /** The test's name with single blanks: people who copy names do not keep the spacing. */
  private static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    for (int i = 0; i < name.length() && name.charAt(i) != '\n'; i++) {
      char c = name.charAt(i);
      if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
        key.append(c);
      } else if (!key.isEmpty() && key.charAt(key.length() - 1) != ' ') {
        key.append(' ');
      }
    }
    return TestId.stem(key.toString().stripTrailing());
  }
}
