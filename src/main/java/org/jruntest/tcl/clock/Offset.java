package org.jruntest.tcl.clock;

import org.jruntest.tcl.value.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * How far clocks are ahead of Greenwich, and what that is called; also a zone that never changes.
 */
record Offset(int seconds, String name) implements Zone {
  @Override
  public Offset offsetAt(long epochSecond) {
    return this;
  }

  /** As {@code +hhmm}, with any seconds after that. */
  String numeric() {
    int size = Math.abs(seconds);
    return (seconds < 0 ? "-" : "+")
        + TimeFormatter.zeros(size / HOUR * 100 + size / 60 % 60, 4)
        + (size % 60 == 0 ? "" : TimeFormatter.zeros(size % 60, 2));
  }

  /** Reads a sign and hours, minutes and seconds of two digits each, with or without colons. */
  static @Nullable Offset parseNumeric(String text) {
    if (!text.startsWith("+") && !text.startsWith("-")) {
      return null;
    }
    String digits = text.substring(1).replace(":", "");
    int length = digits.length();
    if ((length != 2 && length != 4 && length != 6)
        || Numbers.skipDigits(digits, 0, length, 10) != length) {
      return null;
    }
    int size = secondsOf(Integer.parseInt(digits + "0".repeat(6 - length)));
    int seconds = text.startsWith("-") ? -size : size;
    return new Offset(seconds, new Offset(seconds, "").numeric());
  }

  /** The length of a time whose decimal digits are hhmmss. */
  static int secondsOf(int hhmmss) {
    return hhmmss / 10_000 * HOUR + hhmmss / 100 % 100 * 60 + hhmmss % 100;
  }
}
