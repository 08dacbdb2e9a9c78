package org.jruntest.tcl.clock;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.tcl.format.Cursor;
import org.jruntest.tcl.value.TclException;

/** Reads a time by the format groups of {@code clock scan -format}. */
final class FormatScanner {
  private final StringBuilder pattern = new StringBuilder();

  /** The format group of each capture, with synonyms merged. */
  private final StringBuilder groups = new StringBuilder();

  private final Map<Character, String> found = new HashMap<>();

  FormatScanner(String format) {
    Cursor cursor = new Cursor(English.expand(format).strip().replaceAll("\\s+", " "));
    while (!cursor.atEnd()) {
      char c = cursor.next();
      if (c == '%' && !cursor.atEnd() && !cursor.accept('%')) {
        addGroup(cursor.next());
      } else {
        pattern.append(c == ' ' ? "\\s+" : Pattern.quote(String.valueOf(c)));
      }
    }
  }

  private void addGroup(char group) {
    String capture =
        switch (group) {
          case 'a', 'A', 'b', 'B' -> "([a-z]+)";
          case 'C', 'd', 'e', 'H', 'I', 'k', 'l', 'm', 'M', 'N', 'S', 'U', 'V', 'W', 'y' ->
              "\\s*+(\\d\\d?)";
          case 'g' -> "\\s*+(\\d\\d)";
          case 'G', 'Y' -> "\\s*+(\\d{4})";
          case 'j' -> "\\s*+(\\d{1,3})";
          case 'J', 's' -> "\\s*+([-+]?\\d+)";
          case 'p', 'P' -> "([ap])m?";
          case 'u', 'w' -> "\\s*+([0-7])";
          case 'z', 'Z' -> "([-+]\\d\\d(?::?\\d\\d){0,2}|[a-z]{1,4})";
          default -> null;
        };
    if (capture == null) {
      pattern.append(Pattern.quote("%" + group));
    } else {
      int synonym = "ABeklNPwZ".indexOf(group);
      groups.append(synonym < 0 ? group : "abdHImpuz".charAt(synonym));
      pattern.append(capture);
    }
  }

  /** The time in seconds. What the text leaves out of the date comes from the base. */
  long scan(String text, Moment base) {
    Matcher matcher =
        Pattern.compile(pattern.toString(), Pattern.CASE_INSENSITIVE).matcher(text.strip());
    if (!matcher.matches()) {
      throw mismatch();
    }
    for (int i = 0; i < groups.length(); i++) {
      found.put(groups.charAt(i), matcher.group(i + 1));
    }
    if (has('s')) {
      return number('s');
    }
    Moment zoned = has('z') ? base.in(zone()) : base;
    return zoned.at(date(zoned.date()), secondOfDay()).epochSecond();
  }

  private Zone zone() {
    Zone zone = Abbreviations.find(text('z'));
    return zone == null ? new Zones().require(text('z')) : zone;
  }

  private LocalDate date(LocalDate base) {
    long year = year('Y', 'y', base.getYear());
    if (has('J')) {
      return LocalDate.ofEpochDay(number('J') - Moment.JULIAN_DAY_OF_EPOCH);
    } else if (has('d') && (has('m') || has('b'))) {
      return Moment.lenientDate(
          year, has('b') ? name('b', English.MONTHS) : number('m'), number('d'));
    } else if (has('j')) {
      return Moment.lenientDate(year, 1, number('j'));
    } else if (has('V') && hasWeekday()) {
      // The first week of a year is the one with the fourth of January.
      long weekYear = year('G', 'g', base.get(IsoFields.WEEK_BASED_YEAR));
      return inWeekOf(Moment.lenientDate(weekYear, 1, 4).plusWeeks(number('V') - 1));
    } else if (has('d')) {
      return base.withDayOfMonth(1).plusDays(number('d') - 1);
    }
    return hasWeekday() ? inWeekOf(base) : base;
  }

  private long year(char full, char twoDigits, int fallback) {
    if (has(full)) {
      return number(full);
    } else if (!has(twoDigits)) {
      return fallback;
    }
    return has('C') ? number('C') * 100 + number(twoDigits) : Moment.fullYear(number(twoDigits));
  }

  private boolean hasWeekday() {
    return has('a') || has('u');
  }

  private LocalDate inWeekOf(LocalDate date) {
    long weekday = has('a') ? name('a', English.WEEKDAYS) : number('u');
    return date.plusDays((weekday == 0 ? 7 : weekday) - date.getDayOfWeek().getValue());
  }

  private long secondOfDay() {
    long hour;
    if (has('H')) {
      hour = number('H');
    } else if (has('I') && has('p')) {
      hour = number('I') % 12 + (text('p').equalsIgnoreCase("p") ? 12 : 0);
    } else {
      return 0;
    }
    return hour * Zone.HOUR + (has('M') ? number('M') * 60 + number('S') : 0);
  }

  private boolean has(char group) {
    return found.containsKey(group);
  }

  private String text(char group) {
    return found.getOrDefault(group, "0");
  }

  private long number(char group) {
    return new BigInteger(text(group)).longValueExact();
  }

  private int name(char group, List<String> names) {
    int number = English.numberOf(text(group), names);
    if (number == 0) {
      throw mismatch();
    }
    return number;
  }

  private static TclException mismatch() {
    return TclException.error(
        "input string does not match supplied format", "CLOCK", "badInputString");
  }
}
