package org.jruntest.run.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * What a script left behind, in the block before its {@link JournalEntry}. A journal of format 1
 * has no such blocks.
 *
 * @param endMillis when the script ended
 * @param changes its writes, or null if they cannot be repeated without it
 * @param account what a merge of shards needs to know of it; empty in other runs
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record JournalState(String key, long endMillis, byte @Nullable [] changes, byte[] account) {
  /** The block's first byte, with which no block of events begins. */
  private static final byte TAG = -2;

  private static final byte FORMAT = 2;

  byte[] encode() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeByte(TAG);
      out.writeByte(FORMAT);
      EventCodec.writeText(out, key);
      out.writeLong(endMillis);
      out.writeInt(account.length);
      out.write(account);
      out.writeBoolean(changes != null);
      if (changes != null) {
        out.write(changes);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The state that the block is, or null if it holds something else. */
  static @Nullable JournalState decode(byte[] block) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(block))) {
      if (in.readByte() != TAG || in.readByte() != FORMAT) {
        return null;
      }
      String key = EventCodec.text(in);
      long endMillis = in.readLong();
      byte[] account = in.readNBytes(in.readInt());
      return new JournalState(key, endMillis, in.readBoolean() ? in.readAllBytes() : null, account);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
