package org.jruntest.report.flaky;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jruntest.report.Outcome;
import org.jruntest.report.baseline.Baseline;

/**
 * Writes flaky tests as a manifest of GCC's {@code validate_failures.py}, which is a baseline too.
 */
public final class FlakyList {
  private FlakyList() {}

  public static String of(String tool, List<Variation.Varied> tests) {
    // A manifest has no variants.
    Map<String, Set<String>> linesByScript = new TreeMap<>();
    for (Variation.Varied varied : tests) {
      if (varied.flaky() && !varied.failures().isEmpty()) {
        linesByScript
            .computeIfAbsent(varied.test().script(), unused -> new LinkedHashSet<>())
            .addAll(varied.failures());
      }
    }
    StringBuilder text = new StringBuilder("\t\t=== " + tool + " tests ===\n");
    linesByScript.forEach(
        (script, lines) -> {
          text.append(script.isEmpty() ? "\n" : "\nRunning " + tool + ":" + script + " ...\n");
          for (String line : lines) {
            // That program knows no KPASS, and would reject the file.
            text.append(line.startsWith(Outcome.KPASS.name()) ? Baseline.OURS_ALONE : "");
            text.append("flaky | ").append(line).append('\n');
          }
        });
    return text + "\n\t\t=== Results Summary ===\n";
  }
}
