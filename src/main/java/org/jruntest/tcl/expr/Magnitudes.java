package org.jruntest.tcl.expr;

import java.math.BigDecimal;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The functions that stay exact for integers of any size: rounding, signs and roots. */
final class Magnitudes {
  /** Doubles of less than this size convert to longs. */
  private static final double FITS_LONG = 0x1p63;

  private Magnitudes() {}

  /** A number without a minus sign stays as it is written. */
  static Value abs(Value number) {
    requireNumber(number);
    double real = number.asDouble();
    if (real > 0 || (real == 0 && !number.toString().strip().startsWith("-"))) {
      return number;
    }
    return number.isDouble() ? Value.of(Math.abs(real)) : Prefix.MINUS.apply(number);
  }

  /** The integer part. */
  static Value truncate(Value number) {
    return isReal(number) ? integerPart(number.asDouble()) : number;
  }

  /** The nearest integer; halves go away from zero. */
  static Value round(Value number) {
    if (!isReal(number)) {
      return number;
    }
    double real = number.asDouble();
    return integerPart(Math.abs(real % 1) >= 0.5 ? real - real % 1 + Math.signum(real) : real);
  }

  /** The greatest whole double that is not above the number. */
  static double floor(Value number) {
    double nearest = number.asDouble();
    return Math.floor(roundingError(number, nearest) > 0 ? Math.nextDown(nearest) : nearest);
  }

  /** The least whole double that is not below the number. */
  static double ceil(Value number) {
    double nearest = number.asDouble();
    return Math.ceil(roundingError(number, nearest) < 0 ? Math.nextUp(nearest) : nearest);
  }

  /** Positive if the double is above the number that it stands for, negative if below. */
  private static double roundingError(Value number, double nearest) {
    return Comparison.order(Value.of(nearest), number);
  }

  static double root(Value number) {
    double nearest = number.asDouble();
    return nearest == Double.POSITIVE_INFINITY && number.isInteger()
        ? number.asBigInteger().sqrt().doubleValue()
        : Math.sqrt(nearest);
  }

  static Value integerRoot(Value number) {
    requireNumber(number);
    if (number.asDouble() < 0) {
      throw TclException.error(
          "square root of negative argument", "ARITH", "DOMAIN", Arithmetic.OUT_OF_DOMAIN);
    }
    return Value.of(truncate(number).asBigInteger().sqrt());
  }

  private static Value integerPart(double real) {
    if (Math.abs(real) < FITS_LONG) {
      return Value.of((long) real);
    } else if (Double.isInfinite(real)) {
      throw Numbers.tooLarge();
    }
    return Value.of(new BigDecimal(real).toBigInteger());
  }

  private static boolean isReal(Value number) {
    requireNumber(number);
    return number.isDouble();
  }

  private static void requireNumber(Value value) {
    if (!value.isNumber()) {
      throw Numbers.expected("number", value.toString());
    }
  }
}
