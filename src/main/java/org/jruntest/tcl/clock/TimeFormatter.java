package org.jruntest.tcl.clock;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import org.jruntest.tcl.format.Cursor;

/**
 * Writes a moment by the format groups of {@code clock format}. An unknown group stays as it is.
 */
final class TimeFormatter {
  private final Moment moment;
  private final LocalDate date;
  private final int hour;

  /** From 1 for Monday to 7. */
  private final int weekday;

  private TimeFormatter(Moment moment) {
    this.moment = moment;
    this.date = moment.date();
    this.hour = moment.secondOfDay() / Zone.HOUR;
    this.weekday = date.getDayOfWeek().getValue();
  }

  static String format(String format, Moment moment) {
    TimeFormatter formatter = new TimeFormatter(moment);
    Cursor groups = new Cursor(English.expand(format));
    StringBuilder out = new StringBuilder();
    while (!groups.atEnd()) {
      char c = groups.next();
      if (c == '%' && !groups.atEnd()) {
        out.append(formatter.dateGroup(groups.next()));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  private String dateGroup(char group) {
    return switch (group) {
      case 'a' -> dateGroup('A').substring(0, 3);
      case 'A' -> English.WEEKDAYS.get(weekday - 1);
      case 'b' -> dateGroup('B').substring(0, 3);
      case 'B' -> English.MONTHS.get(date.getMonthValue() - 1);
      case 'C' -> zeros(date.getYear() / 100, 2);
      case 'd' -> zeros(date.getDayOfMonth(), 2);
      case 'e' -> spaced(date.getDayOfMonth());
      case 'g' -> zeros(date.get(IsoFields.WEEK_BASED_YEAR) % 100, 2);
      case 'G' -> zeros(date.get(IsoFields.WEEK_BASED_YEAR), 4);
      case 'j' -> zeros(date.getDayOfYear(), 3);
      case 'J' -> zeros(date.toEpochDay() + Moment.JULIAN_DAY_OF_EPOCH, 7);
      case 'm' -> zeros(date.getMonthValue(), 2);
      case 'N' -> spaced(date.getMonthValue());
      case 'u' -> Integer.toString(weekday);
      case 'U' -> weekOfYear(weekday % 7);
      case 'V' -> zeros(date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR), 2);
      case 'w' -> Integer.toString(weekday % 7);
      case 'W' -> weekOfYear(weekday - 1);
      case 'y' -> zeros(date.getYear() % 100, 2);
      case 'Y' -> zeros(date.getYear(), 4);
      default -> timeGroup(group);
    };
  }

  private String timeGroup(char group) {
    return switch (group) {
      case 'H' -> zeros(hour, 2);
      case 'I' -> zeros((hour + 11) % 12 + 1, 2);
      case 'k' -> spaced(hour);
      case 'l' -> spaced((hour + 11) % 12 + 1);
      case 'M' -> zeros(moment.secondOfDay() / 60 % 60, 2);
      case 'p' -> hour < 12 ? "AM" : "PM";
      case 'P' -> hour < 12 ? "am" : "pm";
      case 's' -> Long.toString(moment.epochSecond());
      case 'S' -> zeros(moment.secondOfDay() % 60, 2);
      case 'z' -> moment.offset().numeric();
      case 'Z' -> moment.offset().name();
      case '%' -> "%";
      default -> "%" + group;
    };
  }

  private String weekOfYear(int daysIntoWeek) {
    return zeros((date.getDayOfYear() + 6 - daysIntoWeek) / 7, 2);
  }

  /** The number with leading zeros up to the width. */
  static String zeros(long number, int width) {
    String digits = Long.toString(Math.abs(number));
    return (number < 0 ? "-" : "") + "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  private static String spaced(int number) {
    return (number < 10 ? " " : "") + number;
  }
}
