package org.jruntest.regex;

/**
 * The text that is searched, from {@code start} on. Automata read it as symbols: its characters,
 * with a negative symbol beyond either end.
 */
record Subject(String text, int start, boolean notBol, Effort effort) {
  static final int START = -1;
  static final int START_WITHIN_LINE = -2;
  static final int END = -3;

  Subject(String text, int start, boolean notBol) {
    this(text, start, notBol, Effort.forText(text.length()));
  }

  int end() {
    return text.length();
  }

  int symbolAt(int index) {
    if (index < start) {
      return notBol ? START_WITHIN_LINE : START;
    }
    return index < text.length() ? text.charAt(index) : END;
  }
}
