package org.jruntest.tcl.value;

import java.math.BigInteger;

/** The addition of {@code incr} and {@code dict incr}. */
public final class Increments {
  private Increments() {}

  /** The sum of two integers of any size. */
  public static Value sum(Value start, Value increment) {
    if (start.isLong() && increment.isLong()) {
      long a = start.asLong();
      long b = increment.asLong();
      long sum = a + b;
      if (((a ^ sum) & (b ^ sum)) >= 0) {
        return Value.of(sum);
      }
    }
    BigInteger base = start.asBigInteger();
    try {
      return Value.of(base.add(increment.asBigInteger()));
    } catch (TclException e) {
      throw e.addContext("reading increment");
    }
  }
}
