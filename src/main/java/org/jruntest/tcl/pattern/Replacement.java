package org.jruntest.tcl.pattern;

import org.jruntest.regex.Match;
import org.jruntest.tcl.value.Value;

/** The {@code subSpec} of {@code regsub}: text with {@code &} and {@code \0} to {@code \9}. */
final class Replacement {
  private final String spec;
  private final boolean plain;

  Replacement(String spec) {
    this.spec = spec;
    plain = spec.indexOf('&') < 0 && spec.indexOf('\\') < 0;
  }

  boolean isPlain() {
    return plain;
  }

  void appendTo(StringBuilder result, Match match) {
    if (plain) {
      append(result, spec);
      return;
    }
    int next = 0;
    while (next < spec.length()) {
      char c = spec.charAt(next++);
      char escaped = c == '\\' && next < spec.length() ? spec.charAt(next) : ' ';
      if (c == '&') {
        append(result, match.group(0));
      } else if (escaped >= '0' && escaped <= '9') {
        append(result, match.group(spec.charAt(next++) - '0'));
      } else if (escaped == '&' || escaped == '\\') {
        result.append(spec.charAt(next++));
      } else {
        result.append(c);
      }
    }
    Value.checkLength(result.length());
  }

  private static void append(StringBuilder result, String text) {
    Value.checkLength((long) result.length() + text.length());
    result.append(text);
  }
}
