package org.jruntest.tcl.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes floating-point numbers as Tcl does. */
public final class Doubles {
  private static final long NAN_PAYLOAD = (1L << 51) - 1;
  private static final int ALWAYS_DISTINCT_DIGITS = 15;

  private Doubles() {}

  /** The shortest text that reads back as the same number. */
  public static String format(double number) {
    return format(number, 0);
  }

  /** The number with at most {@code precision} significant digits; 0 means as many as needed. */
  public static String format(double number, int precision) {
    long bits = Double.doubleToRawLongBits(number);
    String sign = bits < 0 ? "-" : "";
    if (Double.isNaN(number)) {
      long payload = bits & NAN_PAYLOAD;
      return sign + (payload == 0 ? "NaN" : "NaN(" + Long.toHexString(payload) + ")");
    } else if (Double.isInfinite(number)) {
      return sign + "Inf";
    } else if (number == 0) {
      return sign + "0.0";
    }
    BigDecimal decimal = shortest(Math.abs(number));
    if (precision > ALWAYS_DISTINCT_DIGITS + 1
        || (precision > 0 && decimal.precision() > precision)) {
      decimal = rounded(Math.abs(number), precision);
    }
    return sign + layOut(decimal, precision == 0 ? 1 : 2);
  }

  /** Java 17's own text reads back, but now and then has a digit too many. */
  private static BigDecimal shortest(double number) {
    BigDecimal best = new BigDecimal(Double.toString(number)).stripTrailingZeros();
    if (best.precision() > ALWAYS_DISTINCT_DIGITS || number < Double.MIN_NORMAL) {
      for (int digits = Math.min(best.precision(), 17); digits > 0; digits--) {
        BigDecimal candidate = rounded(number, digits);
        if (Double.parseDouble(candidate.toString()) != number) {
          break;
        }
        best = candidate;
      }
    }
    return best;
  }

  private static BigDecimal rounded(double number, int digits) {
    return new BigDecimal(number)
        .round(new MathContext(digits, RoundingMode.HALF_EVEN))
        .stripTrailingZeros();
  }

  private static String layOut(BigDecimal decimal, int exponentWidth) {
    int exponent = decimal.precision() - decimal.scale() - 1;
    if (exponent >= -4 && exponent <= 16) {
      String plain = decimal.toPlainString();
      return decimal.scale() > 0 ? plain : plain + ".0";
    }
    String digits = decimal.unscaledValue().toString();
    String mantissa = digits.length() == 1 ? digits : digits.charAt(0) + "." + digits.substring(1);
    String power = Integer.toString(Math.abs(exponent));
    return mantissa
        + (exponent < 0 ? "e-" : "e+")
        + (power.length() < exponentWidth ? "0" : "")
        + power;
  }
}
