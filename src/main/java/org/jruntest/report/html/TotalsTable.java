package org.jruntest.report.html;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.Printable;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.Variant;

/** The totals of each variant. They are plain HTML, because some CI servers forbid scripts. */
final class TotalsTable {
  private final Map<Variant, Map<String, Integer>> counts = new LinkedHashMap<>();
  private int results;
  private int unexpected;
  private int errors;

  void add(Variant variant, Finding finding) {
    counts
        .computeIfAbsent(variant, unused -> new HashMap<>())
        .merge(finding.label(), 1, Integer::sum);
    if (finding.outcome() == null) {
      errors++;
    } else {
      results++;
      unexpected += finding.isUnexpected() ? 1 : 0;
    }
  }

  boolean isClean() {
    return unexpected == 0 && errors == 0;
  }

  /** For example "1,204 results, 3 unexpected, 1 error". */
  String headline() {
    String text =
        counted(results, "result")
            + ", "
            + (unexpected == 0 ? "none" : number(unexpected))
            + " unexpected";
    return errors == 0 ? text : text + ", " + counted(errors, "error");
  }

  /** The labels that occur, and always the two that every reader looks for. */
  List<String> columns() {
    return Stream.concat(
            Arrays.stream(Outcome.values()).map(Outcome::name), Stream.of(Finding.ERROR))
        .filter(
            label ->
                label.equals("PASS")
                    || label.equals("FAIL")
                    || counts.values().stream().anyMatch(row -> row.containsKey(label)))
        .toList();
  }

  /** For the template: each row has a {@code tool}, a {@code variant} and {@code cells}. */
  List<Map<String, Object>> rows() {
    List<String> columns = columns();
    List<Map<String, Object>> rows = new ArrayList<>();
    counts.forEach(
        (variant, row) ->
            rows.add(
                Map.of(
                    "tool", Printable.of(variant.tool()),
                    "variant", Printable.of(variant.name()),
                    "cells",
                        columns.stream()
                            .map(label -> cell(label, row.getOrDefault(label, 0)))
                            .toList())));
    return rows;
  }

  private static Map<String, String> cell(String label, int count) {
    return Map.of("style", count == 0 ? "zero" : label, "count", number(count));
  }

  private static String counted(int count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  private static String number(int count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
