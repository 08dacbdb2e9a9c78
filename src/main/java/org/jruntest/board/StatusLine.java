package org.jruntest.board;

import org.jruntest.tcl.value.Characters;

/**
 * The exit status that the status wrapper prints on boards that cannot report one, and the output
 * without those lines.
 *
 * @param status that of the last such line; -1 if there is none, or it has no number
 */
public record StatusLine(int status, String remainder) {
  private static final String MARK = "*** EXIT code ";
  private static final int MOST_DIGITS = 9;

  public static StatusLine in(String output) {
    StringBuilder remainder = new StringBuilder();
    int status = -1;
    int copied = 0;
    for (int at = output.indexOf(MARK); at >= 0; at = output.indexOf(MARK, at + 1)) {
      if (at == 0 || isLineEnd(output.charAt(at - 1))) {
        int end = endOfLine(output, at);
        remainder.append(output, copied, Math.max(copied, startOfBreakBefore(output, at)));
        status = firstNumber(output.substring(at, end));
        copied = endOfBreak(output, end);
      }
    }
    return new StatusLine(
        status,
        copied == 0 ? output : remainder.append(output, copied, output.length()).toString());
  }

  private static boolean isLineEnd(char c) {
    return c == '\r' || c == '\n';
  }

  private static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && !isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The wrapper prints a line break of its own before the mark, which is not the program's. */
  private static int startOfBreakBefore(String text, int at) {
    return text.startsWith("\r\n", at - 2) ? at - 2 : Math.max(0, at - 1);
  }

  /** Up to two line-end characters after the line go with it. */
  private static int endOfBreak(String text, int from) {
    int end = from;
    while (end < Math.min(from + 2, text.length()) && isLineEnd(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int firstNumber(String line) {
    int start = 0;
    while (start < line.length() && !Characters.isDigit(line.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < Math.min(line.length(), start + MOST_DIGITS)
        && Characters.isDigit(line.charAt(end))) {
      end++;
    }
    return start == end ? -1 : Integer.parseInt(line, start, end, 10);
  }
}
