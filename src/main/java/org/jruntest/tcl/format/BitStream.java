package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Value;

/** Regroups bits: the digits of an encoding into bytes, or bytes into digits. */
final class BitStream {
  private final StringBuilder out = new StringBuilder();
  private final int outputBits;
  private int pending;
  private int pendingBits;

  private BitStream(int outputBits) {
    this.outputBits = outputBits;
  }

  /** A stream that collects digits into a byte string, leaving out an incomplete last byte. */
  static BitStream toBytes() {
    return new BitStream(Byte.SIZE);
  }

  /** The bytes as digits of the alphabet, whose size is a power of two. */
  static String encode(String bytes, String alphabet) {
    int digitBits = Integer.numberOfTrailingZeros(alphabet.length());
    Value.checkLength((long) bytes.length() * Byte.SIZE / digitBits);
    BitStream stream = new BitStream(digitBits);
    for (int i = 0; i < bytes.length(); i++) {
      stream.add(bytes.charAt(i), Byte.SIZE);
    }
    stream.add(0, digitBits - 1);
    StringBuilder digits = stream.out;
    for (int i = 0; i < digits.length(); i++) {
      digits.setCharAt(i, alphabet.charAt(digits.charAt(i)));
    }
    return digits.toString();
  }

  void add(int value, int bits) {
    pending = (pending << bits) | value;
    pendingBits += bits;
    while (pendingBits >= outputBits) {
      pendingBits -= outputBits;
      out.append((char) (pending >> pendingBits));
      pending &= (1 << pendingBits) - 1;
    }
  }

  String bytes() {
    return out.toString();
  }
}
