package org.jruntest.report.file;

/** Makes text from a test safe to show: it can neither steer a terminal nor start a line. */
public final class Printable {
  private Printable() {}

  /** The text with control characters, apart from tabs, spelt as escapes such as {@code \x1b}. */
  public static String of(String text) {
    int first = 0;
    while (first < text.length() && !isControl(text.charAt(first))) {
      first++;
    }
    if (first == text.length()) {
      return text;
    }
    StringBuilder shown = new StringBuilder().append(text, 0, first);
    for (char c : text.substring(first).toCharArray()) {
      if (isControl(c)) {
        shown.append(String.format(c <= 0xff ? "\\x%02x" : "\\u%04x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Includes Unicode's line separators, and the marks that reverse the direction of text. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        ? c != '\t'
        : (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
  }
}
