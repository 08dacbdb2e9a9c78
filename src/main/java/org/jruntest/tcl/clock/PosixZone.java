package org.jruntest.tcl.clock;

import java.time.LocalDate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A zone that a POSIX rule describes, such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. */
record PosixZone(Offset standard, Offset summer, Change start, Change end) implements Zone {
  /** A yearly change of the clocks: its day in a given year, and its local time in seconds. */
  record Change(IntFunction<LocalDate> day, int time) {
    long epochSecond(int year, Offset before) {
      return day.apply(year).toEpochDay() * DAY + time - before.seconds();
    }
  }

  /** The zone, or null if the text is no rule. */
  static @Nullable Zone parse(String rule) {
    try {
      return new PosixRuleReader(rule).zone();
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  @Override
  public Offset offsetAt(long epochSecond) {
    int year = LocalDate.ofEpochDay(Math.floorDiv(epochSecond + standard.seconds(), DAY)).getYear();
    long from = start.epochSecond(year, standard);
    long until = end.epochSecond(year, summer);
    boolean isSummer =
        from < until
            ? epochSecond >= from && epochSecond < until
            : epochSecond >= from || epochSecond < until;
    return isSummer ? summer : standard;
  }
}
