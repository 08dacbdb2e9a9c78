package org.jruntest.regex;

import java.util.Locale;

/** The named character classes, with the members that Tcl gives them. */
public enum CharClass {
  ALNUM,
  ALPHA,
  ASCII,
  BLANK,
  CNTRL,
  DIGIT,
  GRAPH,
  LOWER,
  PRINT,
  PUNCT,
  SPACE,
  UPPER,
  XDIGIT,
  /** {@code \w}, which has no name in a bracket expression. */
  WORD;

  private static final int CONTROL_TYPES =
      1 << Character.CONTROL | 1 << Character.FORMAT | 1 << Character.PRIVATE_USE;
  private static final int SEPARATOR_TYPES =
      1 << Character.SPACE_SEPARATOR
          | 1 << Character.LINE_SEPARATOR
          | 1 << Character.PARAGRAPH_SEPARATOR;
  private static final int INVISIBLE_TYPES =
      CONTROL_TYPES | SEPARATOR_TYPES | 1 << Character.UNASSIGNED | 1 << Character.SURROGATE;
  private static final int PUNCTUATION_TYPES =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;

  /** The spaces outside ASCII that Unicode does not count as separators. */
  private static final String OTHER_SPACES = "\u0085\u180e\u200b\u2060\ufeff";

  static CharClass named(String name) {
    for (CharClass candidate : values()) {
      if (candidate != WORD && candidate.name().toLowerCase(Locale.ROOT).equals(name)) {
        return candidate;
      }
    }
    throw Problem.CLASS.exception();
  }

  /** Tells whether the code point is a member. */
  public boolean contains(int c) {
    return switch (this) {
      case ALNUM -> Character.isLetterOrDigit(c);
      case ALPHA -> Character.isLetter(c);
      case ASCII -> c < CharSet.ASCII_SIZE;
      case BLANK -> c == ' ' || c == '\t';
      case CNTRL -> hasType(c, CONTROL_TYPES);
      case DIGIT -> Character.isDigit(c);
      case GRAPH -> !hasType(c, INVISIBLE_TYPES);
      case LOWER -> Character.getType(c) == Character.LOWERCASE_LETTER;
      case PRINT -> !hasType(c, INVISIBLE_TYPES) || (c >= ' ' && isSpace(c));
      case PUNCT -> hasType(c, PUNCTUATION_TYPES);
      case SPACE -> isSpace(c);
      case UPPER -> Character.getType(c) == Character.UPPERCASE_LETTER;
      case XDIGIT -> c < CharSet.ASCII_SIZE && Character.digit(c, 16) >= 0;
      case WORD ->
          Character.isLetterOrDigit(c) || Character.getType(c) == Character.CONNECTOR_PUNCTUATION;
    };
  }

  private static boolean isSpace(int c) {
    if (c < CharSet.ASCII_SIZE) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return hasType(c, SEPARATOR_TYPES) || OTHER_SPACES.indexOf(c) >= 0;
  }

  private static boolean hasType(int c, int types) {
    return (types >>> Character.getType(c) & 1) != 0;
  }
}
