package org.jruntest.tcl.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The floating-point conversions of {@code format}, rounded from the exact value as in C. */
final class RealText {
  private static final int DEFAULT_PRECISION = 6;

  /** No double has a nonzero digit further from its first digit, or from the point. */
  private static final int EXACT_DIGITS = 1100;

  private final BigDecimal magnitude;
  private final boolean alternate;

  private RealText(double number, boolean alternate) {
    this.magnitude = new BigDecimal(Math.abs(number));
    this.alternate = alternate;
  }

  static String of(double number, char type, Layout layout) {
    String sign = layout.sign(Double.doubleToRawLongBits(number) < 0);
    String text;
    if (Double.isInfinite(number)) {
      text = layout.padWithSpaces(sign.concat("inf"));
    } else {
      RealText real = new RealText(number, layout.isAlternate());
      text = layout.padReal(sign, real.convert(type, layout.digitsOr(DEFAULT_PRECISION)));
    }
    return Character.isUpperCase(type) ? text.toUpperCase(Locale.ROOT) : text;
  }

  private String convert(char type, int precision) {
    return switch (type) {
      case 'f' -> fixed(magnitude, precision);
      case 'e', 'E' -> scientific(significant(precision + 1), precision);
      default -> general(Math.max(precision, 1));
    };
  }

  private String general(int precision) {
    BigDecimal rounded = significant(precision).stripTrailingZeros();
    int exponent = exponent(rounded);
    int decimals = (alternate ? precision : rounded.precision()) - 1;
    return exponent < -4 || exponent >= precision
        ? scientific(rounded, decimals)
        : fixed(rounded, Math.max(decimals - exponent, 0));
  }

  private String scientific(BigDecimal rounded, int decimals) {
    int exponent = exponent(rounded);
    return fixed(rounded.scaleByPowerOfTen(-exponent), decimals)
        + (exponent < 0 ? "e-" : "e+")
        + Layout.zeroExtend(Integer.toString(Math.abs(exponent)), 2);
  }

  private String fixed(BigDecimal number, int decimals) {
    int computed = Math.min(decimals, EXACT_DIGITS);
    String text = number.setScale(computed, RoundingMode.HALF_EVEN).toPlainString();
    return text.concat(decimals == 0 && alternate ? "." : "0".repeat(decimals - computed));
  }

  private BigDecimal significant(int digits) {
    return magnitude.round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }

  private static int exponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }
}
