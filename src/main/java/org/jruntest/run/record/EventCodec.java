package org.jruntest.run.record;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;

/**
 * Stores the events of a script as bytes, for a journal or a spool. Later releases must still read
 * them.
 */
public final class EventCodec {
  private static final int TEXT = 0;
  private static final int RESULT = 1;
  private static final int TOTAL = 2;
  private static final int FLAKY = 3;
  private static final int SCRIPT_STARTED = 4;
  private static final int SCRIPT_FINISHED = 5;
  private static final int VARIANT_STARTED = 6;
  private static final int VARIANT_FINISHED = 7;

  private EventCodec() {}

  static void write(Event event, DataOutput out) throws IOException {
    if (event instanceof Event.Text text) {
      out.writeByte(TEXT);
      out.writeByte(text.destination().ordinal());
      out.writeInt(text.bytes().length);
      out.write(text.bytes());
    } else if (event instanceof Event.Result result) {
      write(
          out,
          RESULT,
          result.outcome().name(),
          result.name(),
          result.prmsId(),
          result.dialogue(),
          result.pass());
      out.writeLong(result.nanos());
      out.writeBoolean(result.excused());
    } else if (event instanceof Event.Total total) {
      write(out, TOTAL, total.outcome().name(), total.description());
      out.writeLong(total.count());
    } else if (event instanceof Event.Flaky flaky) {
      write(out, FLAKY, flaky.name());
      out.writeInt(flaky.attempts());
    } else if (event instanceof Event.ScriptStarted started) {
      write(out, SCRIPT_STARTED, started.path());
    } else if (event instanceof Event.ScriptFinished finished) {
      write(out, SCRIPT_FINISHED, finished.path());
    } else if (event instanceof Event.VariantStarted started) {
      write(out, VARIANT_STARTED, started.variant());
    } else if (event instanceof Event.VariantFinished finished) {
      write(out, VARIANT_FINISHED, finished.variant());
    } else {
      throw new IllegalArgumentException("a worker cannot defer " + event);
    }
  }

  private static void write(DataOutput out, int kind, String... texts) throws IOException {
    out.writeByte(kind);
    for (String text : texts) {
      writeText(out, text);
    }
  }

  public static void writeText(DataOutput out, String text) throws IOException {
    byte[] bytes = new byte[text.length() * Character.BYTES];
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes[2 * i] = (byte) (c >> Byte.SIZE);
      bytes[2 * i + 1] = (byte) c;
    }
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  static Event read(DataInput in) throws IOException {
    return switch (in.readByte()) {
      case TEXT -> new Event.Text(Destination.values()[in.readByte()], bytes(in));
      case RESULT ->
          new Event.Result(
              Outcome.valueOf(text(in)),
              text(in),
              text(in),
              text(in),
              text(in),
              in.readLong(),
              in.readBoolean());
      case TOTAL -> new Event.Total(Outcome.valueOf(text(in)), text(in), in.readLong());
      case FLAKY -> new Event.Flaky(text(in), in.readInt());
      case SCRIPT_STARTED -> new Event.ScriptStarted(text(in));
      case SCRIPT_FINISHED -> new Event.ScriptFinished(text(in));
      case VARIANT_STARTED -> new Event.VariantStarted(text(in));
      case VARIANT_FINISHED -> new Event.VariantFinished(text(in));
      default -> throw new IOException("the stored events are damaged");
    };
  }

  private static byte[] bytes(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return bytes;
  }

  public static String text(DataInput in) throws IOException {
    return ByteBuffer.wrap(bytes(in)).asCharBuffer().toString();
  }
}
