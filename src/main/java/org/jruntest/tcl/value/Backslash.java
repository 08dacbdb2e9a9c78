package org.jruntest.tcl.value;

/** Backslash substitution, which scripts and lists share. */
public final class Backslash {
  private Backslash() {}

  /** Appends what the sequence at {@code start} stands for, and returns the index after it. */
  public static int substitute(String text, int start, StringBuilder out) {
    int next = start + 2;
    if (next > text.length()) {
      out.append('\\');
      return start + 1;
    }
    char c = text.charAt(start + 1);
    switch (c) {
      case 'a' -> out.append('\007');
      case 'b' -> out.append('\b');
      case 'f' -> out.append('\f');
      case 'n' -> out.append('\n');
      case 'r' -> out.append('\r');
      case 't' -> out.append('\t');
      case 'v' -> out.append('\013');
      case 'x' -> next = numeric(text, next, 16, 2, 0xFF, out);
      case 'u' -> next = numeric(text, next, 16, 4, 0xFFFF, out);
      case 'U' -> next = numeric(text, next, 16, 8, Character.MAX_CODE_POINT, out);
      case '0', '1', '2', '3', '4', '5', '6', '7' ->
          next = numeric(text, start + 1, 8, 3, 0xFF, out);
      case '\n' -> {
        out.append(' ');
        while (next < text.length() && (text.charAt(next) == ' ' || text.charAt(next) == '\t')) {
          next++;
        }
      }
      default -> out.append(c);
    }
    return next;
  }

  private static int numeric(
      String text, int start, int radix, int maxDigits, int maxCode, StringBuilder out) {
    int code = 0;
    int at = start;
    for (; at < text.length() && at < start + maxDigits; at++) {
      int digit = Characters.digit(text.charAt(at), radix);
      if (digit < 0 || code * radix + digit > maxCode) {
        break;
      }
      code = code * radix + digit;
    }
    if (at == start) {
      out.append(text.charAt(start - 1));
    } else {
      // Tcl 8.6 has no escapes for characters beyond the Basic Multilingual Plane.
      out.append(code > Character.MAX_VALUE ? '\uFFFD' : (char) code);
    }
    return at;
  }
}
