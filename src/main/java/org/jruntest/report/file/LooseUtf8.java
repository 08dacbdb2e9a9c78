package org.jruntest.report.file;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** UTF-8 that may hold stray bytes, as tools' output and file names do. */
public final class LooseUtf8 {
  private static final char REPLACEMENT = '\uFFFD';

  /** A lone surrogate, which no valid text holds, stands for a stray byte of a file's name. */
  private static final int STRAY_BYTE = 0xDC00;

  private LooseUtf8() {}

  /** Decodes text for people to read: stray bytes are taken for Latin-1. */
  public static String text(byte[] bytes, int from, int length) {
    return decode(bytes, from, length, 0);
  }

  /** Decodes a name so that {@link #bytesOfName} gives the same bytes back. */
  public static String name(byte[] bytes) {
    return decode(bytes, 0, bytes.length, STRAY_BYTE);
  }

  public static byte[] bytesOfName(String name) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int code : name.codePoints().toArray()) {
      if ((code & ~0xff) == STRAY_BYTE) {
        bytes.write(code);
      } else {
        bytes.writeBytes(Character.toString(code).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  private static String decode(byte[] bytes, int from, int length, int strayBase) {
    String strict = new String(bytes, from, length, StandardCharsets.UTF_8);
    if (strict.indexOf(REPLACEMENT) < 0) {
      return strict;
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes, from, length);
    CharBuffer output = CharBuffer.allocate(length);
    while (decoder.decode(input, output, true).isError()) {
      output.put((char) (strayBase | Byte.toUnsignedInt(input.get())));
    }
    return output.flip().toString();
  }
}
