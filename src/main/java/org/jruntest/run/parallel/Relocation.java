package org.jruntest.run.parallel;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/** Rewrites a worker's scratch directory as the real one, since paths appear in test names. */
public final class Relocation implements Listener {
  private final String scratch;
  private final String real;
  private final String scratchBytes;
  private final String realBytes;
  private final Listener listener;

  public Relocation(
      String scratch, String real, Function<String, byte[]> encoding, Listener listener) {
    this.scratch = scratch;
    this.real = real;
    this.scratchBytes = asCharacters(encoding.apply(scratch));
    this.realBytes = asCharacters(encoding.apply(real));
    this.listener = listener;
  }

  private static String asCharacters(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  public String apply(String text) {
    return text.replace(scratch, real);
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text) {
      String bytes = asCharacters(text.bytes());
      listener.on(
          bytes.contains(scratchBytes)
              ? new Event.Text(
                  text.destination(),
                  bytes.replace(scratchBytes, realBytes).getBytes(StandardCharsets.ISO_8859_1))
              : event);
    } else if (event instanceof Event.Result result) {
      listener.on(
          new Event.Result(
              result.outcome(),
              apply(result.name()),
              result.prmsId(),
              apply(result.dialogue()),
              result.pass(),
              result.nanos(),
              result.excused()));
    } else {
      listener.on(event);
    }
  }
}
