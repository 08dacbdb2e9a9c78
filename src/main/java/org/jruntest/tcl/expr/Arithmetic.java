package org.jruntest.tcl.expr;

import java.math.BigInteger;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The numeric operators: on longs while the result fits, else on big integers or doubles. */
final class Arithmetic {
  static final String OUT_OF_DOMAIN = "domain error: argument not in valid range";

  /** The size of the largest integer that a power, product or shift may give. */
  private static final long MAX_BITS = 1L << 28;

  private static final long NO_LONG = Node.NO_LONG;

  private Arithmetic() {}

  static Value apply(Operator operator, Value left, Value right) {
    if (left.isLong() && right.isLong()) {
      long result = onLongs(operator, left.asLong(), right.asLong());
      if (result != NO_LONG) {
        return Value.of(result);
      }
    }
    boolean integral = needsIntegers(operator);
    requireOperand(left, operator.symbol(), integral);
    requireOperand(right, operator.symbol(), integral);
    return left.isDouble() || right.isDouble()
        ? real(onDoubles(operator, left.asDouble(), right.asDouble()))
        : Value.of(onIntegers(operator, left.asBigInteger(), right.asBigInteger()));
  }

  /** The result of a calculation, which must not be NaN. */
  static Value real(double number) {
    if (Double.isNaN(number)) {
      throw domainError(OUT_OF_DOMAIN);
    }
    return Value.of(number);
  }

  static void requireOperand(Value operand, String symbol, boolean integral) {
    if (operand.isInteger()) {
      return;
    }
    String fault;
    if (!operand.isDouble()) {
      fault = describeText(operand.toString());
    } else if (Double.isNaN(operand.asDoubleOrNan())) {
      fault = "non-numeric floating-point value";
    } else if (integral) {
      fault = "floating-point value";
    } else {
      return;
    }
    throw TclException.error(
        "can't use " + fault + " as operand of \"" + symbol + "\"", "ARITH", "DOMAIN", fault);
  }

  private static String describeText(String text) {
    if (text.isEmpty()) {
      return "empty string";
    }
    return Numbers.looksLikeBadOctal(text) ? "invalid octal number" : "non-numeric string";
  }

  private static boolean needsIntegers(Operator operator) {
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> false;
      default -> true;
    };
  }

  /** {@link Node#NO_LONG} where the result may not fit, or the operands may be wrong. */
  static long onLongs(Operator operator, long a, long b) {
    return switch (operator) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) < 0 ? NO_LONG : a + b;
      case SUBTRACT -> ((a ^ b) & (a ^ (a - b))) < 0 ? NO_LONG : a - b;
      case MULTIPLY ->
          (a == (int) a && b == (int) b) || Math.multiplyHigh(a, b) == (a * b) >> 63
              ? a * b
              : NO_LONG;
      case DIVIDE -> b <= 0 ? NO_LONG : areSmall(a, b) ? (int) a / (int) b : Math.floorDiv(a, b);
      case REMAINDER -> b <= 0 ? NO_LONG : areSmall(a, b) ? (int) a % (int) b : Math.floorMod(a, b);
      case SHIFT_LEFT -> b >= 0 && b < Long.SIZE && (a << b) >> b == a ? a << b : NO_LONG;
      case SHIFT_RIGHT -> b >= 0 ? a >> Math.min(b, Long.SIZE - 1) : NO_LONG;
      case BIT_AND -> a & b;
      case BIT_XOR -> a ^ b;
      case BIT_OR -> a | b;
      default -> NO_LONG;
    };
  }

  /** Dividing longs is a call into the JVM, without its C2 compiler. */
  private static boolean areSmall(long a, long b) {
    return (a | b) >>> 31 == 0;
  }

  private static double onDoubles(Operator operator, double a, double b) {
    return switch (operator) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> {
        if (a == 0 && b < 0) {
          throw negativePowerOfZero();
        }
        yield power(a, b);
      }
      default -> throw new IllegalArgumentException(operator.symbol());
    };
  }

  /** As in C, and unlike in Java, an infinite power of 1 or -1 is 1. */
  static double power(double base, double exponent) {
    return Math.abs(base) == 1 && Double.isInfinite(exponent) ? 1 : Math.pow(base, exponent);
  }

  private static BigInteger onIntegers(Operator operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case MULTIPLY -> product(a, b);
      case DIVIDE -> a.subtract(remainder(a, b)).divide(b);
      case REMAINDER -> remainder(a, b);
      case POWER -> integerPower(a, b);
      case SHIFT_LEFT -> shiftLeft(a, shiftDistance(b));
      case SHIFT_RIGHT -> a.shiftRight(shiftDistance(b));
      case BIT_AND -> a.and(b);
      case BIT_XOR -> a.xor(b);
      case BIT_OR -> a.or(b);
      default -> throw new IllegalArgumentException(operator.symbol());
    };
  }

  private static BigInteger product(BigInteger a, BigInteger b) {
    requireSize((long) a.bitLength() + b.bitLength());
    return a.multiply(b);
  }

  /** It has the divisor's sign, because division rounds down. */
  private static BigInteger remainder(BigInteger dividend, BigInteger divisor) {
    if (divisor.signum() == 0) {
      throw TclException.error("divide by zero", "ARITH", "DIVZERO", "divide by zero");
    }
    BigInteger remainder = dividend.remainder(divisor);
    return remainder.signum() == -divisor.signum() ? remainder.add(divisor) : remainder;
  }

  private static BigInteger integerPower(BigInteger base, BigInteger exponent) {
    if (exponent.signum() == 0) {
      return BigInteger.ONE;
    } else if (base.signum() == 0 && exponent.signum() < 0) {
      throw negativePowerOfZero();
    } else if (base.abs().bitLength() <= 1) {
      return exponent.testBit(0) ? base : base.abs();
    } else if (exponent.signum() < 0) {
      return BigInteger.ZERO;
    } else if (exponent.doubleValue() * (base.abs().bitLength() - 1) >= MAX_BITS) {
      throw TclException.error("exponent too large");
    }
    return base.pow(exponent.intValue());
  }

  private static int shiftDistance(BigInteger distance) {
    if (distance.signum() < 0) {
      throw TclException.error("negative shift argument");
    }
    return distance.bitLength() < Integer.SIZE ? distance.intValue() : Integer.MAX_VALUE;
  }

  private static BigInteger shiftLeft(BigInteger number, int distance) {
    if (number.signum() != 0) {
      requireSize((long) number.bitLength() + distance);
    }
    return number.shiftLeft(distance);
  }

  private static void requireSize(long bits) {
    if (bits > MAX_BITS) {
      throw TclException.error(Numbers.TOO_LARGE);
    }
  }

  private static TclException negativePowerOfZero() {
    return domainError("exponentiation of zero by negative power");
  }

  private static TclException domainError(String message) {
    return TclException.error(message, "ARITH", "DOMAIN", message);
  }
}
