package org.jruntest.tcl.io.system;

/** Line ends in text that a command returns. */
public final class Lines {
  private Lines() {}

  public static String withoutLastNewline(String text) {
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  /** The text with each CR LF, and each CR on its own, as an LF. */
  public static String withNewlines(String text) {
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
