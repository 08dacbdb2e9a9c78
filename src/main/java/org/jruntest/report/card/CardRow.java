package org.jruntest.report.card;

import org.jruntest.report.summary.Counts;

/** The results of one file, or of one of its passes if the suite uses {@code MULTIPASS}. */
final class CardRow {
  final String tool;
  final String pass;
  final Counts counts = new Counts();
  boolean hasErrors;
  boolean hasWarnings;

  CardRow(String tool, String pass) {
    this.tool = tool;
    this.pass = pass;
  }

  String tags() {
    return (hasErrors ? " !E!" : "") + (hasWarnings ? " !W!" : "");
  }
}
