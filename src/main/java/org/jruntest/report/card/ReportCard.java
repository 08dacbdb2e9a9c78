package org.jruntest.report.card;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryReader;

/** A table with the totals of several summaries, laid out as DejaGnu's is. */
public final class ReportCard {
  private static final int COLUMN_WIDTH = 7;
  private static final String SEPARATOR = " / ";

  private record Column(String title, List<Outcome> outcomes) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("PASS", List.of(Outcome.PASS)),
          new Column("FAIL", List.of(Outcome.FAIL)),
          new Column("?PASS", List.of(Outcome.XPASS, Outcome.KPASS)),
          new Column("?FAIL", List.of(Outcome.XFAIL, Outcome.KFAIL)),
          new Column("UNSUP", List.of(Outcome.UNSUPPORTED)),
          new Column("UNRES", List.of(Outcome.UNRESOLVED)),
          new Column("UNTEST", List.of(Outcome.UNTESTED)));
  private static final int TABLE_WIDTH = COLUMNS.size() * COLUMN_WIDTH + 1;

  private final List<CardRow> rows = new ArrayList<>();
  private final Map<String, Counts> passTotals = new LinkedHashMap<>();
  private final Counts total = new Counts();
  private int toolWidth;
  private int passWidth;

  /** Reads a summary, whose rows bear the tool's name. */
  public Summary add(String tool, UserFile file) {
    CardRows reader = new CardRows(Printable.of(tool));
    Summary summary = SummaryReader.read(file, reader);
    for (CardRow row : reader.rows()) {
      rows.add(row);
      total.addAll(row.counts);
      toolWidth = Math.max(toolWidth, row.tool.length());
      passWidth = Math.max(passWidth, row.pass.length());
      if (!row.pass.isEmpty()) {
        passTotals.computeIfAbsent(row.pass, unused -> new Counts()).addAll(row.counts);
      }
    }
    return summary;
  }

  public void print(PrintWriter out) {
    String margin = label("", "");
    String rule = margin + "|" + "-".repeat(TABLE_WIDTH);
    out.println(margin + " " + "_".repeat(TABLE_WIDTH));
    out.println(margin + "/" + cells(Column::title));
    out.println(rule);
    for (CardRow row : rows) {
      out.println(line(row.tool, row.pass, row.counts) + row.tags());
    }
    out.println(rule);
    if (!passTotals.isEmpty()) {
      passTotals.forEach((pass, counts) -> out.println(line("", pass, counts)));
      out.println(rule);
    }
    out.println(line("", "", total));
    out.println(margin + "\\" + "_".repeat(TABLE_WIDTH));
  }

  private String line(String tool, String pass, Counts counts) {
    return label(tool, pass)
        + "|"
        + cells(column -> Integer.toString(column.outcomes().stream().mapToInt(counts::of).sum()));
  }

  private String label(String tool, String pass) {
    String label = padding(tool, toolWidth) + tool;
    if (passWidth > 0) {
      label += tool.isEmpty() || pass.isEmpty() ? padding("", SEPARATOR.length()) : SEPARATOR;
      label += pass + padding(pass, passWidth);
    }
    return label + "  ";
  }

  private static String cells(Function<Column, String> content) {
    StringBuilder cells = new StringBuilder(" ");
    for (Column column : COLUMNS) {
      String cell = " " + content.apply(column);
      cells.append(padding(cell, COLUMN_WIDTH)).append(cell);
    }
    return cells.toString();
  }

  private static String padding(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length()));
  }
}
