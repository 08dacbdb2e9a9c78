package org.jruntest.run.state.files;

import java.util.function.Function;
import org.jruntest.report.Event;
import org.jspecify.annotations.Nullable;

/** Translates text between a worker's scratch directory and the real one. */
public final class Relocation {
  private final String scratch;
  private final String real;
  private final Function<String, byte[]> encoding;
  private @Nullable Relocation ofBytes;

  public Relocation(String scratch, String real, Function<String, byte[]> encoding) {
    this.scratch = scratch;
    this.real = real;
    this.encoding = encoding;
  }

  /** The same for text that has a character for each byte. */
  Relocation ofBytes() {
    if (ofBytes == null) {
      ofBytes =
          new Relocation(
              Paths.text(encoding.apply(scratch)), Paths.text(encoding.apply(real)), Paths::bytes);
    }
    return ofBytes;
  }

  /** The text as the serial run would have it. */
  public String toReal(String text) {
    return text.replace(scratch, real);
  }

  /** As {@link #toReal}, for a file in which nothing may move. More slashes change no path. */
  String toRealInPlace(String text) {
    return text.replace(scratch, real + "/".repeat(Math.max(0, scratch.length() - real.length())));
  }

  /** The text as the worker needs it. */
  public String toScratch(String text) {
    int at = findReal(text, 0);
    if (at < 0) {
      return text;
    }
    StringBuilder moved = new StringBuilder();
    int done = 0;
    for (; at >= 0; at = findReal(text, done)) {
      moved.append(text, done, at).append(scratch);
      done = at + real.length();
    }
    return moved.append(text, done, text.length()).toString();
  }

  /** Whether the text holds the real directory, perhaps quoted as a pattern. */
  public boolean namesReal(String text) {
    return findReal(text.indexOf('\\') < 0 ? text : text.replace("\\", ""), 0) >= 0;
  }

  /** Whether the text holds the scratch directory's name, in a path or otherwise. */
  public boolean namesScratch(String text) {
    return !scratch.equals(real) && text.contains(Paths.tail(scratch));
  }

  public boolean namesScratch(Event.Text text) {
    return ofBytes().namesScratch(Paths.text(text.bytes()));
  }

  /** Skips what is only the start of another name, or the end of a longer path. */
  private int findReal(String text, int from) {
    for (int at = text.indexOf(real, from); at >= 0; at = text.indexOf(real, at + 1)) {
      int start = at;
      while (isInName(text, start - 1)) {
        start--;
      }
      boolean continuesPath = start < at && start > 0 && text.charAt(start - 1) == '/';
      if (!continuesPath && !isInName(text, at + real.length()) && !text.startsWith(scratch, at)) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isInName(String text, int index) {
    return index >= 0
        && index < text.length()
        && (Character.isLetterOrDigit(text.charAt(index))
            || "._+-".indexOf(text.charAt(index)) >= 0);
  }

  /** The event as the serial run would have it; paths appear in test names too. */
  public Event toReal(Event event) {
    if (event instanceof Event.Text text && namesScratch(text)) {
      return new Event.Text(
          text.destination(), Paths.bytes(ofBytes().toReal(Paths.text(text.bytes()))));
    } else if (event instanceof Event.Result result) {
      return new Event.Result(
          result.outcome(),
          toReal(result.name()),
          result.prmsId(),
          toReal(result.dialogue()),
          result.pass(),
          result.nanos(),
          result.excused());
    } else if (event instanceof Event.ScriptStarted started) {
      return new Event.ScriptStarted(toReal(started.path()));
    } else if (event instanceof Event.ScriptFinished finished) {
      return new Event.ScriptFinished(toReal(finished.path()));
    }
    return event;
  }
}
