package org.jruntest.tcl.clock;

/** A time zone. Times are in seconds from the start of 1970. */
interface Zone {
  int HOUR = 3600;
  int DAY = 24 * HOUR;

  Offset offsetAt(long epochSecond);

  /**
   * When clocks here show the local time. For one that a change of the clocks repeats or skips, the
   * offset is that at the same time in Greenwich, as in Tcl.
   */
  default long toEpochSecond(long localSecond) {
    int guess = offsetAt(localSecond).seconds();
    int corrected = offsetAt(localSecond - guess).seconds();
    boolean exists = offsetAt(localSecond - corrected).seconds() == corrected;
    return localSecond - (exists ? corrected : guess);
  }
}
