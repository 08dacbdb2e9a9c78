package org.jruntest.transport.shell;

import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/** Compares bytes with a board's file, by whichever of two usual programs the board has. */
final class Checksums {
  /** Prints the checksum of the file {@code f}. */
  static final String COMMAND = "{ md5sum <\"$f\" 2>/dev/null || cksum <\"$f\"; }";

  private static final int CRC_POLYNOMIAL = 0x04c11db7;

  private Checksums() {}

  /** Throws unless what {@link #COMMAND} printed fits the contents. */
  static void verify(byte[] contents, String printed) throws IOException {
    List<String> words = List.of(printed.split("\\s+"));
    if (!words.contains(md5(contents))
        && !words.contains(Integer.toUnsignedString(crc(contents)))) {
      throw new IOException("the copy is damaged: its checksum differs");
    }
  }

  private static String md5(byte[] contents) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("MD5").digest(contents));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has MD5", e);
    }
  }

  /** POSIX's CRC, which covers the length as well, and is not that of {@code java.util.zip}. */
  private static int crc(byte[] contents) {
    int crc = 0;
    for (byte value : contents) {
      crc = update(crc, value);
    }
    for (int length = contents.length; length != 0; length >>>= Byte.SIZE) {
      crc = update(crc, length);
    }
    return ~crc;
  }

  private static int update(int crc, int lowByte) {
    int result = crc ^ (lowByte << (Integer.SIZE - Byte.SIZE));
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      result = result < 0 ? (result << 1) ^ CRC_POLYNOMIAL : result << 1;
    }
    return result;
  }
}
