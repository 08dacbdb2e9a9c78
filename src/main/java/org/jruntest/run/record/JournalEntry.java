package org.jruntest.run.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says in a journal that a script ran to its end.
 *
 * @param blocks the positions of the blocks that hold the script's events, in order
 */
record JournalEntry(String key, Tally tally, List<Long> blocks) {
  /** The first byte of an entry, with which no block of events begins. */
  private static final byte TAG = -1;

  byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(TAG);
      EventCodec.writeText(out, key);
      out.writeInt(tally.counts().size());
      for (Map.Entry<String, Long> count : tally.counts().entrySet()) {
        EventCodec.writeText(out, count.getKey());
        out.writeLong(count.getValue());
      }
      out.writeInt(tally.exitStatus());
      out.writeInt(tally.errors().size());
      for (String error : tally.errors()) {
        EventCodec.writeText(out, error);
      }
      for (long position : blocks) {
        out.writeLong(position);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The entry that the block is, or null if it holds something else. */
  static @Nullable JournalEntry decode(byte[] block) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(block))) {
      if (in.readByte() != TAG) {
        return null;
      }
      String key = EventCodec.text(in);
      Tally tally = readTally(in);
      List<Long> blocks = new ArrayList<>();
      while (in.available() > 0) {
        blocks.add(in.readLong());
      }
      return new JournalEntry(key, tally, blocks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Tally readTally(DataInputStream in) throws IOException {
    Map<String, Long> counts = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      counts.put(EventCodec.text(in), in.readLong());
    }
    int exitStatus = in.readInt();
    List<String> errors = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      errors.add(EventCodec.text(in));
    }
    return new Tally(counts, exitStatus, errors);
  }
}
