package org.jruntest.tcl.data;

import org.jruntest.tcl.value.Characters;

/** The classes of {@code string is} that test each character alone. */
enum CharacterClass {
  ALNUM,
  ALPHA,
  ASCII,
  CONTROL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  WORDCHAR,
  XDIGIT;

  // Sets of Unicode's general categories, one bit for each.
  private static final int CONTROLS =
      1 << Character.CONTROL | 1 << Character.FORMAT | 1 << Character.PRIVATE_USE;
  private static final int UNPRINTABLE =
      CONTROLS | 1 << Character.SURROGATE | 1 << Character.UNASSIGNED;
  private static final int PUNCTUATION =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;

  /** What Tcl counts as white space beyond ASCII's and Unicode's separators. */
  private static final String OTHER_SPACES = "\u0085\u180e\u200b\u2060\ufeff";

  boolean contains(int c) {
    return switch (this) {
      case ALNUM -> Character.isLetterOrDigit(c);
      case ALPHA -> Character.isLetter(c);
      case ASCII -> c < 0x80;
      case CONTROL -> isIn(CONTROLS, c);
      case DIGIT -> Character.isDigit(c);
      case GRAPH -> !isIn(UNPRINTABLE, c) && !Character.isSpaceChar(c);
      case LOWER -> Character.getType(c) == Character.LOWERCASE_LETTER;
      case PRINT -> !isIn(UNPRINTABLE, c);
      case PUNCT -> isIn(PUNCTUATION, c);
      case SPACE ->
          c < 0x80
              ? Characters.isSpace((char) c)
              : Character.isSpaceChar(c) || OTHER_SPACES.indexOf(c) >= 0;
      case UPPER -> Character.getType(c) == Character.UPPERCASE_LETTER;
      case WORDCHAR ->
          Character.isLetterOrDigit(c) || Character.getType(c) == Character.CONNECTOR_PUNCTUATION;
      case XDIGIT -> c < 0x80 && Character.digit(c, 16) >= 0;
    };
  }

  /** The position of the first character from {@code start} on that is not of this class. */
  int skip(String text, int start) {
    int at = start;
    while (at < text.length() && contains(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }

  private static boolean isIn(int categories, int c) {
    return (categories & (1 << Character.getType(c))) != 0;
  }
}
