package org.jruntest.framework;

/** Who sees a line of the summary, besides the readers of the files. */
enum Audience {
  /** An expected result, which the console shows only with {@code --all}. */
  NOBODY,
  STANDARD_OUTPUT,
  STANDARD_ERROR;

  /** Decides by the line's first word. */
  static Audience of(String line) {
    return switch (firstWord(line)) {
      case "PASS:", "XFAIL:", "KFAIL:", "UNRESOLVED:", "UNSUPPORTED:", "UNTESTED:" -> NOBODY;
      case "ERROR:", "WARNING:", "NOTE:" -> STANDARD_ERROR;
      default -> STANDARD_OUTPUT;
    };
  }

  private static String firstWord(String line) {
    int start = 0;
    while (start < line.length() && isBlank(line.charAt(start))) {
      start++;
    }
    int end = start;
    while (end < line.length() && !isBlank(line.charAt(end))) {
      end++;
    }
    return line.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }
}
