package org.jruntest.tcl.format;

import java.nio.ByteOrder;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * How a number lies in memory: its size in bytes, their order, and whether it is floating-point.
 */
record NumberLayout(int size, boolean bigEndian, boolean real) {
  /** The layout for a field's type; null if that is not numeric. */
  static @Nullable NumberLayout of(char type) {
    int size =
        switch (type) {
          case 'c' -> 1;
          case 's', 'S', 't' -> 2;
          case 'i', 'I', 'n', 'f', 'r', 'R' -> 4;
          case 'w', 'W', 'm', 'd', 'q', 'Q' -> 8;
          default -> 0;
        };
    boolean bigEndian =
        "tnmfd".indexOf(type) >= 0
            ? ByteOrder.nativeOrder() == ByteOrder.BIG_ENDIAN
            : Character.isUpperCase(type);
    return size == 0 ? null : new NumberLayout(size, bigEndian, "frRdqQ".indexOf(type) >= 0);
  }

  void append(Value number, StringBuilder bytes) {
    long bits = real ? bitsOf(number.asDoubleOrNan()) : number.asLong();
    for (int i = 0; i < size; i++) {
      bytes.append((char) ((bits >>> shift(i)) & 0xFF));
    }
  }

  /** A number that is too large for a float becomes the largest one. */
  private long bitsOf(double number) {
    return size == Double.BYTES
        ? Double.doubleToRawLongBits(number)
        : Float.floatToRawIntBits(
            (float) Math.max(-Float.MAX_VALUE, Math.min(number, Float.MAX_VALUE)));
  }

  Value read(String bytes, int start, boolean unsigned) {
    long bits = 0;
    for (int i = 0; i < size; i++) {
      bits |= (long) bytes.charAt(start + i) << shift(i);
    }
    if (real) {
      return Value.of(
          size == Double.BYTES ? Double.longBitsToDouble(bits) : Float.intBitsToFloat((int) bits));
    } else if (unsigned) {
      return bits < 0 ? Value.of(Long.toUnsignedString(bits)) : Value.of(bits);
    }
    int unused = Long.SIZE - size * Byte.SIZE;
    return Value.of((bits << unused) >> unused);
  }

  private int shift(int byteIndex) {
    return (bigEndian ? size - 1 - byteIndex : byteIndex) * Byte.SIZE;
  }
}
