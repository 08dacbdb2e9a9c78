package org.jruntest.posix;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The locale that the launcher was started in. To open files whose names are not ASCII, the
 * launcher may set {@code LC_ALL} for the JVM alone; neither scripts nor tools must see that.
 */
public final class CallerLocale {
  private static final String ASSIGNMENT = "LC_ALL=";

  /** The caller's {@code LC_ALL=value}; empty if it had none, null if nothing was changed. */
  private static final @Nullable String REPLACED = System.getProperty("jruntest.locale");

  private CallerLocale() {}

  /** The name of the locale that decides how characters are encoded. */
  public static String name() {
    for (String variable : List.of("LC_ALL", "LC_CTYPE", "LANG")) {
      String value = valueOf(variable);
      if (value != null && !value.isEmpty()) {
        return value;
      }
    }
    return "C";
  }

  /** The C library's name for that locale's encoding, for a locale whose name does not tell. */
  public static String codeSet() {
    return REPLACED == null ? System.getProperty("native.encoding", "") : "ASCII";
  }

  private static @Nullable String valueOf(String variable) {
    if (REPLACED == null || !variable.equals("LC_ALL")) {
      return System.getenv(variable);
    }
    return REPLACED.isEmpty() ? null : REPLACED.substring(ASSIGNMENT.length());
  }

  /** Undoes the launcher's change in a list of {@code NAME=value} entries. */
  static void restore(List<byte[]> environment) {
    if (REPLACED == null) {
      return;
    }
    environment.removeIf(
        entry -> new String(entry, StandardCharsets.ISO_8859_1).startsWith(ASSIGNMENT));
    if (!REPLACED.isEmpty()) {
      environment.add(REPLACED.getBytes(StandardCharsets.UTF_8));
    }
  }
}
