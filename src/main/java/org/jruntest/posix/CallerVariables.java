package org.jruntest.posix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;

/**
 * The variables that the launcher keeps from the JVM, such as {@code JAVA_TOOL_OPTIONS}, or that
 * are changed for the JVM alone. For each, {@code JRUNTEST_CALLERS_NAME} holds the caller's entry,
 * or is empty if there was none.
 */
final class CallerVariables {
  private static final String PREFIX = "JRUNTEST_CALLERS_";

  private CallerVariables() {}

  /** Undoes the launcher's changes in a list of {@code NAME=value} entries. */
  static void restore(List<byte[]> environment) {
    for (byte[] entry : List.copyOf(environment)) {
      String text = new String(entry, ISO_8859_1);
      int valueStart = text.indexOf('=') + 1;
      if (text.startsWith(PREFIX) && valueStart > 0) {
        String assignment = text.substring(PREFIX.length(), valueStart);
        environment.remove(entry);
        environment.removeIf(other -> new String(other, ISO_8859_1).startsWith(assignment));
        if (valueStart < entry.length) {
          environment.add(Arrays.copyOfRange(entry, valueStart, entry.length));
        }
      }
    }
  }
}
