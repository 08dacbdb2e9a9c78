package org.jruntest.transport;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import net.sf.expectit.Expect;
import net.sf.expectit.ExpectBuilder;
import net.sf.expectit.Result;
import net.sf.expectit.matcher.SimpleResult;
import org.jruntest.regex.Regex;
import org.jspecify.annotations.Nullable;

/**
 * Waits for prompts on a console. The library only gets to look at the output: whatever follows the
 * last match is still there for the console's next reader.
 */
public final class Dialogue implements AutoCloseable {
  /** A match of the pattern, and the text since the previous match. */
  public record Heard(Regex pattern, String before) {}

  private static final int QUOTED_LENGTH = 200;

  private final Inbox inbox;
  private final Expect expect;
  private int matchedLength;
  private String unmatched = "";

  private final View view = new View();
  private @Nullable Regex lastPattern;

  public Dialogue(Console console) throws IOException {
    inbox = console.inbox();
    inbox.reserve();
    // With one character for each byte, lengths in the text are lengths in the inbox.
    expect = new ExpectBuilder().withInputs(view).withCharset(StandardCharsets.ISO_8859_1).build();
  }

  /**
   * Waits for the first of the patterns that has a match. Returns null if the time runs out.
   *
   * @throws EOFException with the board's last words, if it hangs up
   */
  public @Nullable Heard listen(TimeLimit limit, List<Regex> patterns) throws IOException {
    do {
      Result result = listenBriefly(limit, patterns);
      if (result.isSuccessful()) {
        matchedLength += result.end();
        unmatched = "";
        return new Heard(Objects.requireNonNull(lastPattern), result.getBefore());
      } else if (view.totalLength == matchedLength + unmatched.length()) {
        // The library reports the end only if no text is left over.
        throw hangUp();
      }
    } while (!limit.hasPassed());
    return null;
  }

  /** As {@link #listen}, and silence is a failure too. */
  public Heard require(String what, TimeLimit limit, List<Regex> patterns) throws IOException {
    Heard heard = listen(limit, patterns);
    if (heard == null) {
      throw new IOException("no " + what + " in time" + lastWords());
    }
    return heard;
  }

  private Result listenBriefly(TimeLimit limit, List<Regex> patterns) throws IOException {
    try {
      return expect
          .withTimeout(limit.sliceMillis(), TimeUnit.MILLISECONDS)
          .expect((String text, boolean atEnd) -> match(text, patterns));
    } catch (EOFException e) {
      throw hangUp();
    }
  }

  private EOFException hangUp() {
    return new EOFException("the connection was closed" + lastWords());
  }

  private Result match(String text, List<Regex> patterns) {
    unmatched = text;
    VisibleText visible = new VisibleText(text);
    for (Regex pattern : patterns) {
      VisibleText.Span span = visible.find(pattern);
      if (span != null) {
        lastPattern = pattern;
        return SimpleResult.success(
            text, text.substring(0, span.start()), text.substring(span.start(), span.end()));
      }
    }
    return SimpleResult.failure(text, false);
  }

  private String lastWords() {
    String line = oneLine(unmatched);
    return line.isEmpty() ? "" : ", after \"" + line + "\"";
  }

  /** The end of the text, fit for a message. */
  public static String oneLine(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    return line.substring(Math.max(0, line.length() - QUOTED_LENGTH));
  }

  @Override
  public void close() throws IOException {
    try {
      expect.close();
    } finally {
      inbox.skip(matchedLength);
      inbox.release();
    }
  }

  private final class View extends ChunkedInput {
    private int position;

    /** Known once the output has ended. */
    private volatile int totalLength = -1;

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = inbox.peek(position, target, offset, length);
      if (count < 0) {
        totalLength = position;
      } else {
        position += count;
      }
      return count;
    }
  }
}
