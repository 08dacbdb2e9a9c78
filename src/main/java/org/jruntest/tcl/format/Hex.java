package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Characters;

/** Bytes as pairs of hexadecimal digits. */
final class Hex {
  private Hex() {}

  static String encode(String bytes) {
    return BitStream.encode(bytes, "0123456789abcdef");
  }

  /** White space is skipped unless {@code strict}. */
  static String decode(String text, boolean strict) {
    BitStream stream = BitStream.toBytes();
    for (int i = 0; i < text.length(); i++) {
      int digit = Characters.digit(text.charAt(i), 16);
      if (digit >= 0) {
        stream.add(digit, 4);
      } else if (strict || !Characters.isSpace(text.charAt(i))) {
        throw Bytes.invalid("hexadecimal digit", text, i);
      }
    }
    return stream.bytes();
  }
}
