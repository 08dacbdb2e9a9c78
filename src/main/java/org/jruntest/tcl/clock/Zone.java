package org.jruntest.tcl.clock;

/** A time zone. Times are in seconds from the start of 1970. */
interface Zone {
  int HOUR = 3600;
  int DAY = 24 * HOUR;

  Offset offsetAt(long epochSecond);

  /**
   * When clocks here show the local time. One that occurs twice is the earlier, and one that is
   * skipped is read as if the clocks had not changed yet.
   */
  default long toEpochSecond(long localSecond) {
    int before = offsetAt(localSecond - DAY).seconds();
    int after = offsetAt(localSecond + DAY).seconds();
    boolean changed =
        offsetAt(localSecond - before).seconds() != before
            && offsetAt(localSecond - after).seconds() == after;
    return localSecond - (changed ? after : before);
  }
}
