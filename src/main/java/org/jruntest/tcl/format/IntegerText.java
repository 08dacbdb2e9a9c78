package org.jruntest.tcl.format;

import java.util.Locale;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.Value;

/** The integer conversions of {@code format}. */
final class IntegerText {
  private IntegerText() {}

  static String of(Value argument, char type, IntegerSize size, Layout layout) {
    if (type == 'u' && size == IntegerSize.UNLIMITED) {
      throw FormatError.of("unsigned bignum format is invalid", "BADUNSIGNED");
    }
    boolean signed = type == 'd' || type == 'i' || size == IntegerSize.UNLIMITED;
    String text = convert(argument, radix(type), size, signed);
    boolean negative = text.startsWith("-");
    String digits = Layout.zeroExtend(negative ? text.substring(1) : text, layout.digitsOr(0));
    String sign = signed ? layout.sign(negative) : "";
    return layout.padInteger(
        layout.isAlternate() ? sign.concat(radixPrefix(type, digits)) : sign,
        type == 'X' ? digits.toUpperCase(Locale.ROOT) : digits);
  }

  /** The radix of a conversion character, in {@code format} and {@code scan} alike. */
  static int radix(char type) {
    return switch (type) {
      case 'b' -> 2;
      case 'o' -> 8;
      case 'x', 'X' -> 16;
      default -> 10;
    };
  }

  private static String convert(Value argument, int radix, IntegerSize size, boolean signed) {
    if (size == IntegerSize.UNLIMITED) {
      return argument.asBigInteger().toString(radix);
    }
    long bits = Numbers.lowBits(argument);
    if (size == IntegerSize.SHORT) {
      bits = signed ? (short) bits : bits & 0xFFFF;
    }
    return signed ? Long.toString(bits, radix) : Long.toUnsignedString(bits, radix);
  }

  private static String radixPrefix(char type, String digits) {
    return switch (type) {
      case 'b' -> "0b";
      case 'o' -> digits.startsWith("0") ? "" : "0";
      case 'x' -> "0x";
      case 'X' -> "0X";
      default -> "";
    };
  }
}
