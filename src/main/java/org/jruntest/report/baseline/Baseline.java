package org.jruntest.report.baseline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;

/** The failures that a run may have. Once it is read, any thread may ask it. */
public final class Baseline {
  /**
   * A listed result.
   *
   * @param variant empty if it holds for all
   * @param flaky whether passing is no news
   */
  record Entry(String variant, Outcome outcome, String name, boolean flaky) {}

  /** The bug numbers that a summary adds to a name. */
  private static final Pattern ANNOTATION = Pattern.compile("(?: ?\\((?:PRMS|BUG):? [^()]*\\))+$");

  private final Map<String, List<Entry>> byName = new HashMap<>();

  Baseline() {}

  /**
   * Reads a summary, a list of results or a manifest of GCC's {@code validate_failures.py}. What it
   * says about other tools is left out, and so is what has expired before the day.
   *
   * @throws FileException if the file cannot be read or is none of these
   */
  public static Baseline read(UserFile file, String tool, LocalDate today) {
    Baseline baseline = new Baseline();
    new BaselineReader(baseline, tool, today, List.of(file)).read();
    return baseline;
  }

  public boolean lists(String variant, Outcome outcome, String name) {
    return entriesFor(variant, name).stream().anyMatch(entry -> entry.outcome() == outcome);
  }

  List<Entry> entriesFor(String variant, String name) {
    List<Entry> entries = byName.get(key(name));
    return entries == null
        ? List.of()
        : entries.stream()
            .filter(entry -> entry.variant().isEmpty() || entry.variant().equals(variant))
            .toList();
  }

  void add(Entry entry) {
    byName.computeIfAbsent(key(entry.name()), unused -> new ArrayList<>(1)).add(entry);
  }

  void remove(Outcome outcome, String name) {
    byName.getOrDefault(key(name), new ArrayList<>()).removeIf(entry -> entry.outcome() == outcome);
  }

  /** A name's first line with single blanks: people who copy names do not keep the spacing. */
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
    String spaced = key.toString().stripTrailing();
    return spaced.endsWith(")") ? ANNOTATION.matcher(spaced).replaceFirst("") : spaced;
  }
}
