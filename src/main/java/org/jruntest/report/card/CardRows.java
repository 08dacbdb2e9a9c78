package org.jruntest.report.card;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.Printable;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;

/** Sorts the lines of one summary into rows. A pass has one row, however many variants ran it. */
final class CardRows implements SummaryListener {
  private static final String PASS_START = "Running pass `";
  private static final String PASS_END = "' ...";

  private final String tool;
  private final Map<String, CardRow> passes = new LinkedHashMap<>();
  private final CardRow outsidePasses;
  private CardRow current;

  CardRows(String tool) {
    this.tool = tool;
    outsidePasses = new CardRow(tool, "");
    current = outsidePasses;
  }

  /** What came before the first pass counts towards that pass. */
  List<CardRow> rows() {
    if (passes.isEmpty()) {
      return List.of(outsidePasses);
    }
    CardRow first = passes.values().iterator().next();
    first.counts.addAll(outsidePasses.counts);
    first.hasErrors |= outsidePasses.hasErrors;
    first.hasWarnings |= outsidePasses.hasWarnings;
    return List.copyOf(passes.values());
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    current.counts.add(outcome, 1);
  }

  @Override
  public void error(Place place, String message) {
    current.hasErrors = true;
  }

  @Override
  public void warning(Place place, String message) {
    current.hasWarnings = true;
  }

  @Override
  public void text(Place place, String line) {
    if (line.startsWith(PASS_START) && line.endsWith(PASS_END)) {
      String pass = line.substring(PASS_START.length(), line.length() - PASS_END.length());
      current = passes.computeIfAbsent(Printable.of(pass), name -> new CardRow(tool, name));
    }
  }
}
