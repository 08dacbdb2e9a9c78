package org.jruntest.tcl.clock;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A zone from a file in the Time Zone Information Format (RFC 8536), version 2 or later. */
final class ZoneFile implements Zone {
  private static final int LARGEST_FILE = 1 << 16;
  private static final int TYPE_BYTES = 6;

  private final long[] transitions;
  private final byte[] typeAfterTransition;
  private final Offset[] types;

  /** The rule for times after the last transition. */
  private final @Nullable Zone future;

  /** The sizes of the parts of a data block. */
  private record Header(int indicators, int leaps, int transitions, int types, int nameBytes) {
    private static final int COUNTS_START = 20;

    static Header read(ByteBuffer data) {
      skip(data, COUNTS_START);
      return new Header(
          count(data) + count(data), count(data), count(data), count(data), count(data));
    }

    private static int count(ByteBuffer data) {
      return Objects.checkIndex(data.getInt(), LARGEST_FILE);
    }

    int bytesAfterNames(int timeBytes) {
      return leaps * (timeBytes + Integer.BYTES) + indicators;
    }

    int blockBytes(int timeBytes) {
      return transitions * (timeBytes + 1)
          + types * TYPE_BYTES
          + nameBytes
          + bytesAfterNames(timeBytes);
    }
  }

  private ZoneFile(ByteBuffer data, String text) {
    skip(data, Header.read(data).blockBytes(Integer.BYTES));
    Header header = Header.read(data);
    transitions = new long[header.transitions()];
    for (int i = 0; i < transitions.length; i++) {
      transitions[i] = data.getLong();
    }
    typeAfterTransition = new byte[transitions.length];
    data.get(typeAfterTransition);
    types = new Offset[header.types()];
    int names = data.position() + types.length * TYPE_BYTES;
    for (int i = 0; i < types.length; i++) {
      int seconds = data.getInt();
      int name = names + (data.getShort() & 0xFF);
      types[i] = new Offset(seconds, text.substring(name, text.indexOf(0, name)));
    }
    Objects.checkIndex(0, types.length);
    for (byte type : typeAfterTransition) {
      Objects.checkIndex(type, types.length);
    }
    skip(data, header.nameBytes() + header.bytesAfterNames(Long.BYTES));
    future = PosixZone.parse(text.substring(data.position()).strip());
  }

  /** The zone, or null if the file is missing or holds none. */
  static @Nullable Zone read(String path) {
    if (!new File(path).isFile()) {
      return null;
    }
    try (InputStream in = new FileInputStream(path)) {
      return parse(in.readNBytes(LARGEST_FILE));
    } catch (IOException unreadable) {
      return null;
    }
  }

  static @Nullable Zone parse(byte[] content) {
    String text = new String(content, StandardCharsets.ISO_8859_1);
    try {
      return text.startsWith("TZif") ? new ZoneFile(ByteBuffer.wrap(content), text) : null;
    } catch (BufferUnderflowException
        | IllegalArgumentException
        | IndexOutOfBoundsException damaged) {
      return null;
    }
  }

  private static void skip(ByteBuffer data, int bytes) {
    data.position(data.position() + bytes);
  }

  @Override
  public Offset offsetAt(long epochSecond) {
    int found = Arrays.binarySearch(transitions, epochSecond);
    int passed = found >= 0 ? found + 1 : -found - 1;
    if (passed == transitions.length && future != null) {
      return future.offsetAt(epochSecond);
    }
    return types[passed == 0 ? 0 : typeAfterTransition[passed - 1]];
  }
}
