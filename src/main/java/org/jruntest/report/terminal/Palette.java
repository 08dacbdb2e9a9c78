package org.jruntest.report.terminal;

import java.util.Map;
import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/** Colours the labels of results and messages, or leaves them plain. */
public record Palette(boolean coloured) {
  private static final String RED = "\033[1;31m";
  private static final String GREEN = "\033[32m";
  private static final String YELLOW = "\033[33m";
  private static final String PLAIN = "\033[0m";
  private static final int LONGEST_LABEL = "UNSUPPORTED".length();

  /** Follows the convention of {@code NO_COLOR}: any value but an empty one turns colour off. */
  public static Palette of(Map<String, String> environment) {
    return new Palette(environment.getOrDefault("NO_COLOR", "").isEmpty());
  }

  /** Colours the line's label, such as {@code FAIL:}, if it starts with one. */
  String paint(String line) {
    int colon = line.indexOf(':');
    String colour =
        coloured && colon > 0 && colon <= LONGEST_LABEL ? colourOf(line.substring(0, colon)) : null;
    return colour == null
        ? line
        : colour + line.substring(0, colon) + PLAIN + line.substring(colon);
  }

  private static @Nullable String colourOf(String label) {
    Outcome outcome = Outcome.labelled(label);
    if (outcome != null) {
      return outcome.failsRun() ? RED : outcome == Outcome.PASS ? GREEN : YELLOW;
    }
    return switch (label) {
      case "ERROR" -> RED;
      case "WARNING", "FLAKY" -> YELLOW;
      default -> null;
    };
  }
}
