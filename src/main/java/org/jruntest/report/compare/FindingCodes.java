package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Finding;

/** Packs findings into numbers, which sort namesakes together in the order of their first sight. */
final class FindingCodes {
  private static final Outcome[] OUTCOMES = Outcome.values();
  private static final int LABELS = OUTCOMES.length + 1;
  private static final int ERROR = OUTCOMES.length;

  private final NameTable names = new NameTable();
  private final Map<String, Integer> scriptNumbers = new HashMap<>();
  private final List<String> scripts = new ArrayList<>();

  long encode(Finding finding) {
    Outcome outcome = finding.outcome();
    int detail =
        scriptNumber(finding.script()) * LABELS + (outcome == null ? ERROR : outcome.ordinal());
    return (long) names.numberOf(finding.name()) << Integer.SIZE | detail;
  }

  Finding decode(long code) {
    int detail = (int) code;
    int label = detail % LABELS;
    return new Finding(
        scripts.get(detail / LABELS),
        label == ERROR ? null : OUTCOMES[label],
        names.name(nameNumber(code)));
  }

  static int nameNumber(long code) {
    return (int) (code >>> Integer.SIZE);
  }

  private int scriptNumber(String script) {
    Integer known = scriptNumbers.get(script);
    if (known != null) {
      return known;
    }
    scriptNumbers.put(script, scripts.size());
    scripts.add(script);
    return scripts.size() - 1;
  }
}
