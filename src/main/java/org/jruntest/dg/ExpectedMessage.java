package org.jruntest.dg;

import org.jruntest.tcl.value.Value;

/**
 * One element of {@code dg-messages}. Suites read and rewrite these lists.
 *
 * @param location how the tool writes the line's number, as a pattern; empty for any line
 * @param label see {@link MessageKind#label}
 */
record ExpectedMessage(String location, String label, String pattern, String comment) {
  static ExpectedMessage from(Value list) {
    return new ExpectedMessage(
        Variables.element(list, 0).toString(),
        Variables.element(list, 1).toString(),
        Variables.element(list, 2).toString(),
        Variables.element(list, 3).toString());
  }

  Value toValue() {
    return Value.list(location, label, pattern, comment);
  }

  /** A regular expression for a run of whole lines that each hold this message. */
  String linesPattern() {
    return "(^|\n)([^\n]+" + location + "[^\n]*(" + pattern + ")[^\n]*\n?)+";
  }
}
