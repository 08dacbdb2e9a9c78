package org.jruntest.tcl.value;

/** The ASCII character classes of Tcl's syntax. */
public final class Characters {
  private Characters() {}

  /** Whether the character separates list elements. */
  public static boolean isSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  /** Whether the character may stand in a variable's name after a dollar sign. */
  public static boolean isWord(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || isDigit(c);
  }

  /** The value of an ASCII digit in the radix, or -1. */
  public static int digit(char c, int radix) {
    return c < 128 ? Character.digit(c, radix) : -1;
  }

  /** The number of newlines from {@code start} up to {@code end}. */
  public static int countNewlines(String text, int start, int end) {
    int count = 0;
    for (int at = text.indexOf('\n', start); at >= 0 && at < end; at = text.indexOf('\n', at + 1)) {
      count++;
    }
    return count;
  }
}
