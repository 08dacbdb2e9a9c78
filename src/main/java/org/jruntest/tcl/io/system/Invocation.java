package org.jruntest.tcl.io.system;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jruntest.posix.CallerLocale;
import org.jruntest.posix.OwnArguments;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.encoding.Encodings;

/** What the launcher passed to this process, as Tcl sees it: decoded by the caller's locale. */
public final class Invocation {
  private Invocation() {}

  /** The system encoding with which an interpreter starts. */
  static Encoding encoding() {
    return Encodings.ofLocale(CallerLocale.name(), CallerLocale.codeSet());
  }

  /** Repairs the last arguments of {@code main}, whose bytes the JVM may have failed to decode. */
  public static List<String> arguments(List<String> lastArguments) {
    if (isAscii(String.join("", lastArguments))) {
      return lastArguments;
    }
    return OwnArguments.of(lastArguments).stream().map(encoding()::decode).toList();
  }

  /** The folder that holds {@code lib/}, {@code config/} and {@code baseboards/}. */
  public static String home() {
    String home = System.getProperty("jruntest.home", System.getProperty("user.dir"));
    if (isAscii(home)) {
      return home;
    }
    return encoding().decode(home.getBytes(Charset.forName(System.getProperty("native.encoding"))));
  }

  private static boolean isAscii(String text) {
    return text.getBytes(StandardCharsets.UTF_8).length == text.length();
  }
}
