package org.jruntest.tcl.clock;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.function.Function;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** What a free-form date says. All that it leaves out comes from a base time. */
final class DateDescription {
  private final Function<String, TclException> complaint;
  private @Nullable Day day;
  private @Nullable Integer secondOfDay;
  private @Nullable Zone zone;
  private @Nullable Occurrence weekday;
  private @Nullable Occurrence month;
  private long months;
  private long days;
  private long seconds;

  private record Day(@Nullable Long year, long month, long day) {}

  /** The first, second or later time that a weekday or month comes; negative ones count back. */
  private record Occurrence(int number, long ordinal) {}

  /** The function makes the error for a description that contradicts itself. */
  DateDescription(Function<String, TclException> complaint) {
    this.complaint = complaint;
  }

  void setDay(@Nullable Long year, long monthOfYear, long dayOfMonth) {
    requireUnset(day, "date");
    day = new Day(year, monthOfYear, dayOfMonth);
  }

  void setTime(int second) {
    requireUnset(secondOfDay, "time of day");
    secondOfDay = second;
  }

  void setZone(Zone named) {
    requireUnset(zone, "time zone");
    zone = named;
  }

  void setWeekday(int number, long ordinal) {
    requireUnset(weekday, "weekday");
    weekday = new Occurrence(number, ordinal);
  }

  void setMonth(int number, long ordinal) {
    requireUnset(month, "ordinal month");
    month = new Occurrence(number, ordinal);
  }

  private void requireUnset(@Nullable Object part, String what) {
    if (part != null) {
      throw complaint.apply("more than one " + what + " in string");
    }
  }

  /** Takes a bare number as the year, if only that is missing, as it is in the output of date. */
  boolean completeYear(long year) {
    if (day == null || day.year() != null || secondOfDay == null) {
      return false;
    }
    day = new Day(year, day.month(), day.day());
    return true;
  }

  void shift(long amount, ChronoUnit unit) {
    switch (unit) {
      case YEARS -> months += amount * 12;
      case MONTHS -> months += amount;
      case WEEKS -> days += amount * 7;
      case DAYS -> days += amount;
      default -> seconds += amount * unit.getDuration().toSeconds();
    }
  }

  /** Turns all shifts so far round, as "ago" does. */
  void reverseShifts() {
    months = -months;
    days = -days;
    seconds = -seconds;
  }

  long resolve(Moment base) {
    Moment moment = zone == null ? base : base.in(zone);
    boolean namesDay = day != null || weekday != null || month != null || months != 0 || days != 0;
    if (namesDay || secondOfDay != null) {
      moment = moment.at(date(base.date()), secondOfDay == null ? 0 : secondOfDay);
    }
    return moment.plus(seconds, ChronoUnit.SECONDS).epochSecond();
  }

  private LocalDate date(LocalDate base) {
    LocalDate date = base;
    if (day != null) {
      long year = day.year() == null ? base.getYear() : day.year();
      date = Moment.lenientDate(year < 100 ? Moment.fullYear(year) : year, day.month(), day.day());
    }
    date = date.plusMonths(months).plusDays(days);
    if (weekday != null && day == null) {
      date = date.with(TemporalAdjusters.nextOrSame(DayOfWeek.of(weekday.number())));
      date = date.plusWeeks(weekday.ordinal() > 0 ? weekday.ordinal() - 1 : weekday.ordinal());
    }
    if (month != null) {
      int direction = Long.signum(month.ordinal());
      long distance =
          Math.floorMod(direction * (month.number() - date.getMonthValue()) - 1, 12) + 1L;
      date = date.plusMonths(direction * distance + (month.ordinal() - direction) * 12);
    }
    return date;
  }
}
