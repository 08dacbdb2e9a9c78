package org.jruntest.regex;

/** The constraints that look at no more than one character on either side. */
enum Assertion {
  /** {@code \A}. */
  TEXT_START,
  /** {@code ^} when newlines are ordinary. */
  FIRST_LINE_START,
  LINE_START,
  TEXT_END,
  LINE_END,
  WORD_START,
  WORD_END,
  WORD_EDGE,
  NOT_WORD_EDGE;

  boolean holds(Context before, Context after) {
    boolean wordBefore = before == Context.WORD;
    boolean wordAfter = after == Context.WORD;
    return switch (this) {
      case TEXT_START -> before == Context.START || before == Context.START_WITHIN_LINE;
      case FIRST_LINE_START -> before == Context.START;
      case LINE_START -> before == Context.START || before == Context.NEWLINE;
      case TEXT_END -> after == Context.END;
      case LINE_END -> after == Context.END || after == Context.NEWLINE;
      case WORD_START -> !wordBefore && wordAfter;
      case WORD_END -> wordBefore && !wordAfter;
      case WORD_EDGE -> wordBefore != wordAfter;
      case NOT_WORD_EDGE -> wordBefore == wordAfter;
    };
  }
}
