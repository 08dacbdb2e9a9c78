package org.jruntest.transport.ssh;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** OpenSSH's patterns, with {@code *} and {@code ?}. */
final class Wildcards {
  private Wildcards() {}

  /** Whether one of the patterns matches, and none of those that start with {@code !}. */
  static boolean matchList(List<String> patterns, String text) {
    boolean matched = false;
    for (String pattern : patterns) {
      if (!pattern.startsWith("!")) {
        matched |= match(pattern, text);
      } else if (match(pattern.substring(1), text)) {
        return false;
      }
    }
    return matched;
  }

  /** As {@link #matchList}, for patterns between commas and a host's name in either case. */
  static boolean matchHost(String patterns, String host) {
    return matchList(
        List.of(patterns.toLowerCase(Locale.ROOT).split(",")), host.toLowerCase(Locale.ROOT));
  }

  static boolean match(String pattern, String text) {
    if (pattern.indexOf('*') < 0 && pattern.indexOf('?') < 0) {
      return pattern.equals(text);
    }
    return text.matches(
        Pattern.quote(pattern).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"));
  }
}
