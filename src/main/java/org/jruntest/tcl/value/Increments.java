package org.jruntest.tcl.value;

import java.math.BigInteger;

/** The addition of {@code incr} and {@code dict incr}. */
public final class Increments {
  private Increments() {}

  /** The sum of two integers of any size. */
  public static Value sum(Value start, Value increment) {
    long a = start.longOr(Long.MIN_VALUE);
    long b = increment.longOr(Long.MIN_VALUE);
    long sum = a + b;
    boolean fits = a != Long.MIN_VALUE && b != Long.MIN_VALUE && ((a ^ sum) & (b ^ sum)) >= 0;
    return fits ? Value.of(sum) : largeSum(start, increment);
  }

  private static Value largeSum(Value start, Value increment) {
    BigInteger base = start.asBigInteger();
    try {
      return Value.of(base.add(increment.asBigInteger()));
    } catch (TclException e) {
      throw e.addContext("reading increment");
    }
  }
}
