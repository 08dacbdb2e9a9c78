package org.jruntest.tcl.expr;

import java.math.BigDecimal;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Compares two numbers as numbers, and anything else as strings. */
final class Comparison {
  /** Every integer of up to this size is also a double. */
  private static final long EXACT_AS_DOUBLE = 1L << 53;

  private Comparison() {}

  static boolean equal(Value left, Value right) {
    return right.isNumber() && left.isNumber()
        ? orderOfNumbers(left, right) == 0
        : sameText(left, right);
  }

  /** Comparing a list with nothing, which loops often do, does not build its string. */
  static boolean sameText(Value left, Value right) {
    return right.isEmpty() ? left.isEmpty() : left.is(right.toString());
  }

  /** Negative, zero or positive; NaN, which is none of these, if either number is NaN. */
  static double order(Value left, Value right) {
    return right.isNumber() && left.isNumber()
        ? orderOfNumbers(left, right)
        : left.toString().compareTo(right.toString());
  }

  static boolean isMember(Value element, Value list) {
    TclList members = list.asList();
    String text = element.toString();
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).is(text)) {
        return true;
      }
    }
    return false;
  }

  private static double orderOfNumbers(Value left, Value right) {
    if (left.isLong() && right.isLong()) {
      return Long.compare(left.asLong(), right.asLong());
    } else if (left.isInteger() && right.isInteger()) {
      return left.asBigInteger().compareTo(right.asBigInteger());
    } else if (left.isInteger()) {
      return orderOfMixed(left, right.asDoubleOrNan());
    } else if (right.isInteger()) {
      return -orderOfMixed(right, left.asDoubleOrNan());
    }
    double first = left.asDoubleOrNan();
    double second = right.asDoubleOrNan();
    return first == second ? 0 : first - second;
  }

  private static double orderOfMixed(Value integer, double real) {
    if (!Double.isFinite(real)) {
      return -real;
    }
    double rounded = integer.asDouble();
    return Math.abs(rounded) < EXACT_AS_DOUBLE
        ? rounded - real
        : new BigDecimal(integer.asBigInteger()).compareTo(new BigDecimal(real));
  }
}
