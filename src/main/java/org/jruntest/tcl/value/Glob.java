package org.jruntest.tcl.value;

/** The patterns of {@code string match}. */
public final class Glob {
  private static final int MISMATCH = -1;

  private Glob() {}

  public static boolean matches(String pattern, String text) {
    return matches(pattern, text, false);
  }

  /** Takes at most the product of the two lengths in time: only the last star is ever retried. */
  public static boolean matches(String pattern, String text, boolean ignoreCase) {
    int inPattern = 0;
    int inText = 0;
    int afterStar = MISMATCH;
    int starText = 0;
    int anchor = MISMATCH;
    while (inText < text.length()) {
      if (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
        afterStar = ++inPattern;
        if (afterStar == pattern.length()) {
          return true;
        }
        char next = pattern.charAt(afterStar);
        anchor = ignoreCase || isSpecial(next) ? MISMATCH : next;
        inText = startOfAttempt(text, anchor, inText);
        starText = inText;
        continue;
      }
      inPattern = matchOne(pattern, inPattern, fold(text.charAt(inText++), ignoreCase), ignoreCase);
      if (inPattern == MISMATCH) {
        if (afterStar == MISMATCH) {
          return false;
        }
        inPattern = afterStar;
        inText = startOfAttempt(text, anchor, starText + 1);
        starText = inText;
      }
    }
    while (inPattern < pattern.length() && pattern.charAt(inPattern) == '*') {
      inPattern++;
    }
    return inPattern == pattern.length();
  }

  /** Whether the pattern matches only itself. */
  public static boolean isLiteral(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      if (isSpecial(pattern.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSpecial(char c) {
    return c == '*' || c == '?' || c == '[' || c == '\\';
  }

  /**
   * Where the pattern after a star can next match, given any plain character that it starts with.
   */
  private static int startOfAttempt(String text, int anchor, int from) {
    int found = anchor == MISMATCH ? from : text.indexOf(anchor, from);
    return found < 0 ? text.length() : found;
  }

  /** The index after the pattern's item at {@code at}, if that matches the character. */
  private static int matchOne(String pattern, int at, char c, boolean ignoreCase) {
    if (at == pattern.length()) {
      return MISMATCH;
    }
    char item = pattern.charAt(at);
    if (item == '?') {
      return at + 1;
    } else if (item == '[') {
      return matchSet(pattern, at + 1, c, ignoreCase);
    }
    int literal = item == '\\' ? at + 1 : at;
    return literal < pattern.length() && fold(pattern.charAt(literal), ignoreCase) == c
        ? literal + 1
        : MISMATCH;
  }

  private static int matchSet(String pattern, int start, char c, boolean ignoreCase) {
    int at = start;
    while (at < pattern.length() && pattern.charAt(at) != ']') {
      char from = fold(pattern.charAt(at++), ignoreCase);
      char to = from;
      if (at < pattern.length() && pattern.charAt(at) == '-') {
        if (++at == pattern.length()) {
          return MISMATCH;
        }
        to = fold(pattern.charAt(at++), ignoreCase);
      }
      if (c >= Math.min(from, to) && c <= Math.max(from, to)) {
        int close = pattern.indexOf(']', at);
        return close < 0 ? pattern.length() : close + 1;
      }
    }
    return MISMATCH;
  }

  private static char fold(char c, boolean ignoreCase) {
    return ignoreCase ? Character.toLowerCase(c) : c;
  }
}
