package org.jruntest.tcl.clock;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.jruntest.tcl.value.TclException;

/** An instant as it is seen in a time zone. The calendar is the Gregorian one in all years. */
final class Moment {
  /** The Julian Day Number of the first day of 1970. */
  static final long JULIAN_DAY_OF_EPOCH = 2_440_588;

  /** About 950 million years, which keeps well within {@link LocalDate}. */
  private static final long FURTHEST = 30_000_000_000_000_000L;

  private final long epochSecond;
  private final Zone zone;
  private final Offset offset;

  Moment(long epochSecond, Zone zone) {
    if (epochSecond > FURTHEST || epochSecond < -FURTHEST) {
      throw outOfRange();
    }
    this.epochSecond = epochSecond;
    this.zone = zone;
    this.offset = zone.offsetAt(epochSecond);
  }

  static TclException outOfRange() {
    return TclException.error("requested date too large to represent", "CLOCK", "dateTooLarge");
  }

  /** The date, where months and days beyond their range carry over. */
  static LocalDate lenientDate(long year, long month, long day) {
    return LocalDate.of(Math.toIntExact(year), 1, 1).plusMonths(month - 1).plusDays(day - 1);
  }

  /** A year of two digits means one from 1938 to 2037. */
  static long fullYear(long twoDigits) {
    return twoDigits + (twoDigits < 38 ? 2000 : 1900);
  }

  long epochSecond() {
    return epochSecond;
  }

  Offset offset() {
    return offset;
  }

  LocalDate date() {
    return LocalDate.ofEpochDay(Math.floorDiv(epochSecond + offset.seconds(), Zone.DAY));
  }

  int secondOfDay() {
    return Math.floorMod(epochSecond + offset.seconds(), Zone.DAY);
  }

  /** The same instant in another zone. */
  Moment in(Zone other) {
    return new Moment(epochSecond, other);
  }

  /** The moment at which this zone's clocks show the date and time. */
  Moment at(LocalDate date, long secondOfDay) {
    return new Moment(zone.toEpochSecond(date.toEpochDay() * Zone.DAY + secondOfDay), zone);
  }

  /** Days and longer units keep the time of day, even across a change of the clocks. */
  Moment plus(long amount, ChronoUnit unit) {
    try {
      if (unit.isDateBased() && amount != 0) {
        return at(date().plus(amount, unit), secondOfDay());
      }
      long seconds = Math.multiplyExact(amount, unit.getDuration().toSeconds());
      return new Moment(Math.addExact(epochSecond, seconds), zone);
    } catch (DateTimeException | ArithmeticException e) {
      throw outOfRange();
    }
  }
}
