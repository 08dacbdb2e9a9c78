package org.jruntest.expect.log;

import java.util.HexFormat;
import java.util.List;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.expect.spawn.Spawned;
import org.jspecify.annotations.Nullable;

/** Words what {@code exp_internal} reports. Each method does nothing while that is off. */
public final class Diagnostics {
  private final Transcript transcript;

  public Diagnostics(Transcript transcript) {
    this.transcript = transcript;
  }

  public void note(String line) {
    if (transcript.isDiagnosing()) {
      transcript.diagnose(line + "\r\n");
    }
  }

  public void sent(String text, List<String> ids) {
    if (transcript.isDiagnosing()) {
      note("send: sending " + quote(text) + " to { " + String.join(" ", ids) + " }");
    }
  }

  /**
   * Reports an attempt to match; the buffer is shown again only when the kind of pattern changes.
   */
  public void tried(
      Spawned spawned, ExpectCase tried, @Nullable ExpectCase previous, boolean matched) {
    if (!transcript.isDiagnosing()) {
      return;
    }
    String question = (tried.kind().isKeyword() ? tried.text() : quote(tried.text())) + "? ";
    if (previous == null || previous.kind() != tried.kind()) {
      String buffer = quote(spawned.buffer().contents()) + " (spawn_id " + spawned.id() + ")";
      question =
          "\r\nexpect: does " + buffer + " match " + tried.kind().description + " " + question;
    }
    note(question + (matched ? "yes" : "no"));
  }

  public void stored(String array, String key, String value) {
    if (transcript.isDiagnosing()) {
      note("expect: set " + array + "(" + key + ") " + quote(value));
    }
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\r' -> quoted.append("\\r");
        case '\n' -> quoted.append("\\n");
        case '\t' -> quoted.append("\\t");
        default -> {
          if (c >= ' ' && c <= '~') {
            quoted.append(c);
          } else {
            quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
          }
        }
      }
    }
    return quoted.append('"').toString();
  }
}
