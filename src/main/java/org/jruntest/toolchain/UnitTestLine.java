package org.jruntest.toolchain;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of the unit-test protocol: a tab, a token in capitals, a colon and a text. */
record UnitTestLine(String token, String text) {
  private static final String END = "END";

  /** What the line says, or null if it is only for people. */
  static @Nullable UnitTestLine parse(String line) {
    int colon = line.indexOf(':');
    if (!line.startsWith("\t") || colon < 2) {
      return null;
    }
    for (int i = 1; i < colon; i++) {
      char c = line.charAt(i);
      if (!Character.isUpperCase(c) && c != '[' && c != ']') {
        return null;
      }
    }
    return new UnitTestLine(line.substring(1, colon), line.substring(colon + 1).strip());
  }

  /** Whether the program has no more to report. */
  boolean isLast() {
    return token.equals(END);
  }

  /** The call that records this line. */
  List<String> command() {
    return switch (token) {
      case "NOTE" -> List.of("verbose", "--", text, "2");
      case "PASSED" -> List.of("pass", text);
      case "FAILED" -> List.of("fail", text);
      case "XPASSED" -> List.of("xpass", text);
      case "XFAILED" -> List.of("xfail", text);
      case "UNTESTED" -> List.of("untested", text);
      case "UNRESOLVED" -> List.of("unresolved", text);
      case "UNSUPPORTED" -> List.of("unsupported", text);
      case "WARNING" -> List.of("warning", text);
      case "ERROR" -> List.of("perror", text);
      case END -> List.of("verbose", "All done", "2");
      default -> List.of("unresolved", "unknown unit test token " + token);
    };
  }
}
