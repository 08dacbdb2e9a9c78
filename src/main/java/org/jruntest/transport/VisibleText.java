package org.jruntest.transport;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jspecify.annotations.Nullable;

/**
 * A console's output without the control sequences that a terminal would not show. Shells colour
 * their prompts, and BusyBox follows its own with a question for the cursor's position.
 */
public final class VisibleText {
  private static final Pattern CONTROLS =
      Pattern.compile(
          "\033\\[[0-?]*+[ -/]*+[@-~]|\033][^\007\033\n]*+(?:\007|\033\\\\)|\033[ -/]*+[0-Z\\\\^-~]|[\\x00\007\016\017]");

  /** Where a match lies in the output as it arrived. */
  public record Span(int start, int end) {}

  private final String raw;
  private final String text;

  /** Where each visible character, and the end, is in the raw text. */
  private final int[] places;

  public VisibleText(String raw) {
    this.raw = raw;
    places = new int[raw.length() + 1];
    StringBuilder visible = new StringBuilder();
    Matcher control = CONTROLS.matcher(raw);
    for (int at = 0; at < raw.length(); ) {
      if (raw.charAt(at) < ' ' && control.region(at, raw.length()).lookingAt()) {
        at = control.end();
      } else {
        places[visible.length()] = at;
        visible.append(raw.charAt(at++));
      }
    }
    places[visible.length()] = raw.length();
    text = visible.toString();
  }

  public String text() {
    return text;
  }

  /** What follows the last line end. */
  public String lastLine() {
    return text.substring(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
  }

  /** The first match. A pattern may spell the control sequences out, or leave them out. */
  public @Nullable Span find(Regex pattern) {
    Match match = pattern.find(raw);
    if (match != null) {
      return new Span(match.start(), match.end());
    }
    match = text.length() == raw.length() ? null : pattern.find(text);
    return match == null ? null : new Span(places[match.start()], places[match.end()]);
  }

  /** As {@link #find}, in what follows the last line feed. */
  public @Nullable Span findInLastLine(Regex pattern) {
    int start = raw.lastIndexOf('\n') + 1;
    Span span = new VisibleText(raw.substring(start)).find(pattern);
    return span == null ? null : new Span(start + span.start(), start + span.end());
  }
}
