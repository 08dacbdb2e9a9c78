package org.jruntest.regex;

/** What lies on one side of a position, as far as constraints care. */
enum Context {
  /** The beginning of the text, which also begins a line. */
  START,
  /** The beginning of a text that continues a line. */
  START_WITHIN_LINE,
  END,
  NEWLINE,
  WORD,
  OTHER;

  /** Classifies a symbol of a {@link Subject}. */
  static Context of(int symbol) {
    return switch (symbol) {
      case Subject.START -> START;
      case Subject.START_WITHIN_LINE -> START_WITHIN_LINE;
      case Subject.END -> END;
      case '\n' -> NEWLINE;
      default -> CharSet.WORD.contains((char) symbol) ? WORD : OTHER;
    };
  }
}
