package org.jruntest.report.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.report.Outcome;

/** One shard's summary, cut into the pieces that add up over the shards and those that do not. */
final class SummaryText {
  private static final Pattern TOTAL = Pattern.compile("(?md)^(# of [^\t\n]+\t+)(\\d{1,18})\n");
  private static final Pattern HEADING = Pattern.compile("(?md)^\t\t=== .* ===\n\n");
  private static final Pattern ERROR_RECAP = Pattern.compile("(?msd)^ERROR: -{43}\n.*?^-{50}\n");

  /** Each line of totals up to its number, and that number. */
  final Map<String, Long> totals = new LinkedHashMap<>();

  final List<String> errorRecaps = new ArrayList<>();

  private final String beforeTotals;
  private final String beforeRecaps;
  private final String rest;

  SummaryText(String text) {
    Matcher heading = HEADING.matcher(text);
    int at = heading.find() ? heading.end() : text.length();
    beforeTotals = text.substring(0, at);
    for (Matcher total = TOTAL.matcher(text);
        total.region(at, text.length()).lookingAt();
        at = total.end()) {
      totals.put(total.group(1), Long.parseLong(total.group(2)));
    }
    int firstRecap = text.length();
    int afterRecaps = text.length();
    for (Matcher recap = ERROR_RECAP.matcher(text).region(at, text.length()); recap.find(); ) {
      firstRecap = Math.min(firstRecap, recap.start());
      afterRecaps = recap.end();
      errorRecaps.add(recap.group());
    }
    beforeRecaps = text.substring(at, firstRecap);
    rest = text.substring(afterRecaps);
  }

  /** This summary's own words around the totals and recaps of all the shards. */
  String with(Map<String, Long> allTotals, Collection<String> allRecaps) {
    StringBuilder text = new StringBuilder(beforeTotals);
    allTotals.entrySet().stream()
        .filter(total -> total.getValue() > 0)
        .sorted(Comparator.comparingInt(total -> rank(total.getKey())))
        .forEach(total -> text.append(total.getKey()).append(total.getValue()).append('\n'));
    return text.append(beforeRecaps).append(String.join("", allRecaps)).append(rest).toString();
  }

  static boolean counts(String totalLine, Outcome outcome) {
    return totalLine.startsWith("# of " + outcome.description() + "\t");
  }

  /** A suite's own totals come after the framework's. */
  private static int rank(String totalLine) {
    return Stream.of(Outcome.values())
        .filter(outcome -> counts(totalLine, outcome))
        .findFirst()
        .map(Outcome::ordinal)
        .orElse(Integer.MAX_VALUE);
  }
}
