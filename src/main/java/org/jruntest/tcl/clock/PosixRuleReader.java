package org.jruntest.tcl.clock;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.function.IntFunction;
import org.jruntest.tcl.clock.PosixZone.Change;
import org.jruntest.tcl.format.Cursor;

/** Reads a value of {@code TZ}; a malformed one is an {@link IllegalArgumentException}. */
final class PosixRuleReader {
  private static final String DEFAULT_CHANGES = ",M3.2.0,M11.1.0";
  private static final int LAST_WEEK = 5;
  private static final int MOST_HOURS = 167;
  private static final int YEAR_WITHOUT_LEAP_DAY = 2001;

  private final Cursor rule;

  PosixRuleReader(String rule) {
    this.rule = new Cursor(rule);
  }

  Zone zone() {
    String name = name();
    Offset standard = new Offset(-duration(), name);
    if (rule.atEnd()) {
      return standard;
    }
    String summerName = name();
    boolean implied = rule.atEnd() || rule.peek() == ',';
    Offset summer = new Offset(implied ? standard.seconds() + Zone.HOUR : -duration(), summerName);
    PosixRuleReader changes = rule.atEnd() ? new PosixRuleReader(DEFAULT_CHANGES) : this;
    Zone zone = new PosixZone(standard, summer, changes.change(), changes.change());
    require(rule.atEnd());
    return zone;
  }

  private String name() {
    boolean quoted = rule.accept('<');
    StringBuilder name = new StringBuilder();
    while (!rule.atEnd() && (quoted ? rule.peek() != '>' : Character.isLetter(rule.peek()))) {
      name.append(rule.next());
    }
    require(name.length() >= 3 && (!quoted || rule.accept('>')));
    return name.toString();
  }

  private int duration() {
    boolean negative = !rule.accept('+') && rule.accept('-');
    int seconds = number(0, MOST_HOURS) * Zone.HOUR;
    for (int unit = 60; unit > 0 && rule.accept(':'); unit /= 60) {
      seconds += number(0, 59) * unit;
    }
    return negative ? -seconds : seconds;
  }

  private Change change() {
    require(rule.accept(','));
    return new Change(day(), rule.accept('/') ? duration() : 2 * Zone.HOUR);
  }

  private IntFunction<LocalDate> day() {
    if (rule.accept('J')) {
      return LocalDate.ofYearDay(YEAR_WITHOUT_LEAP_DAY, number(1, 365))::withYear;
    } else if (!rule.accept('M')) {
      int daysPassed = number(0, 365);
      return year -> LocalDate.of(year, 1, 1).plusDays(daysPassed);
    }
    int month = number(1, 12);
    require(rule.accept('.'));
    int week = number(1, LAST_WEEK);
    require(rule.accept('.'));
    DayOfWeek weekday = DayOfWeek.SUNDAY.plus(number(0, 6));
    int ordinal = week == LAST_WEEK ? -1 : week;
    return year ->
        LocalDate.of(year, month, 1).with(TemporalAdjusters.dayOfWeekInMonth(ordinal, weekday));
  }

  private int number(int least, int most) {
    int number = rule.number();
    require(number >= least && number <= most);
    return number;
  }

  private void require(boolean wellFormed) {
    if (!wellFormed) {
      throw new IllegalArgumentException(rule.text());
    }
  }
}
