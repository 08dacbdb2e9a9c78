package org.jruntest.expect.dialogue;

import java.util.List;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One pattern or keyword of {@code expect}, with its action.
 *
 * @param text the pattern as written
 * @param pattern what to look for; null for the keywords that look for nothing
 * @param transfer whether a match is removed from the buffer
 * @param indices whether a match's positions are stored too
 */
public record ExpectCase(
    Kind kind,
    String text,
    @Nullable OutputPattern pattern,
    Value body,
    boolean transfer,
    boolean indices) {

  /** The ways of writing a case. */
  public enum Kind {
    GLOB("-gl", "glob pattern"),
    REGEX("-re", "regular expression"),
    EXACT("-ex", "exact string"),
    NULL("null", "null"),
    FULL_BUFFER("full_buffer", "full buffer"),
    EOF("eof", ""),
    TIMEOUT("timeout", ""),
    DEFAULT("default", "");

    /** The flag before the pattern, or the keyword. */
    final String word;

    /** What diagnostics call it. */
    public final String description;

    Kind(String word, String description) {
      this.word = word;
      this.description = description;
    }

    public boolean isKeyword() {
      return !word.startsWith("-");
    }

    /** The kind of a pattern that has no flag before it. */
    static Kind ofBareWord(String text) {
      return switch (text) {
        case "null" -> NULL;
        case "full_buffer" -> FULL_BUFFER;
        case "eof" -> EOF;
        case "timeout" -> TIMEOUT;
        case "default" -> DEFAULT;
        default -> GLOB;
      };
    }
  }

  /** The case that is taken at {@link Kind#EOF} or {@link Kind#TIMEOUT}, if there is one. */
  static @Nullable ExpectCase firstFor(Kind event, List<ExpectCase> cases) {
    for (ExpectCase candidate : cases) {
      if (candidate.kind == event || candidate.kind == Kind.DEFAULT) {
        return candidate;
      }
    }
    return null;
  }

  /**
   * Adds the words that would make this case again, but for {@code -nocase}, which Expect omits.
   */
  void describeTo(List<Object> words) {
    if (!transfer) {
      words.add("-notransfer");
    }
    if (indices) {
      words.add("-indices");
    }

    words.add(kind.word);
    if (!kind.isKeyword()) {
      words.add(text);
    }
    words.add(body);
  }
}
