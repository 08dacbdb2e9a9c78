package org.jruntest.tcl.io.file;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.TclException;

/** The syntax that file name patterns add to {@link Glob}'s: slashes and braces. */
public final class GlobPatterns {
  private static final String SPECIAL = "*?[]{}\\";

  private GlobPatterns() {}

  /** The pattern that matches only the text. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      quoted.append(SPECIAL.indexOf(c) < 0 ? "" : "\\").append(c);
    }
    return quoted.toString();
  }

  /** The length of the slashes at the start, which may be escaped. */
  static int leadingSlashes(String pattern) {
    int at = 0;
    while (pattern.startsWith("/", at) || pattern.startsWith("\\/", at)) {
      at++;
    }
    return at;
  }

  /** Where the first element ends, or where its first group in braces starts. */
  static int firstBreak(String pattern) {
    int at = 0;
    while (at < pattern.length()) {
      char c = pattern.charAt(at);
      if (c == '/' || c == '{' || pattern.startsWith("\\/", at)) {
        return at;
      } else if (c == '}') {
        throw unbalanced("close");
      }
      at += c == '\\' ? 2 : 1;
    }
    return pattern.length();
  }

  /** The patterns with each alternative in the place of the group that starts at {@code open}. */
  static List<String> expandGroup(String pattern, int open) {
    List<String> alternatives = new ArrayList<>();
    int start = open + 1;
    int depth = 0;
    for (int at = start; at < pattern.length(); at += pattern.charAt(at) == '\\' ? 2 : 1) {
      char c = pattern.charAt(at);
      if (depth == 0 && (c == ',' || c == '}')) {
        alternatives.add(pattern.substring(start, at));
        start = at + 1;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (depth < 0) {
        String rest = pattern.substring(start);
        alternatives.replaceAll(alternative -> pattern.substring(0, open) + alternative + rest);
        return alternatives;
      }
    }
    throw unbalanced("open");
  }

  private static TclException unbalanced(String kind) {
    return TclException.error(
        "unmatched " + kind + "-brace in file name", "TCL", "OPERATION", "GLOB", "BALANCE");
  }
}
