package org.jruntest.tcl.clock;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclException;

/** Reads the phrases of {@code clock scan} without a format: dates, times, zones and shifts. */
final class FreeFormScanner {
  private static final String NUMBER = "(\\d{1,9}+)(?!\\d)";
  private static final String MONTH =
      "((?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+)\\.?";
  private static final String WEEKDAY = "((?:mon(?!th)|tue|wed|thu|fri|sat|sun)[a-z]*+)\\.?,?";
  private static final String UNIT =
      "(year|month|fortnight|week|day|hour|minute|min|second|sec)s?\\b";
  private static final String COUNT = "(?:(next|last|this|[-+]?\\s*\\d{1,9}+)\\s*)?";
  private static final String MERIDIAN = "\\s*([ap])\\.?m\\b\\.?";
  private static final String YEAR_AFTER = "(?:,?\\s*(\\d{2,4}+)(?![\\d:]|\\s*" + UNIT + "))?";

  private final String text;
  private final DateDescription description = new DateDescription(this::error);

  /** The first phrase that matches is taken. */
  private final List<Phrase> phrases =
      List.of(
          phrase("(\\d{4})-(\\d\\d?)-(\\d\\d?)(?!\\d)(?:t(?=\\d))?", m -> day(m, 1, 2, 3)),
          phrase(
              "(\\d{4})(\\d\\d)(\\d\\d)(?![\\d]|\\s*" + UNIT + ")(?:t(?=\\d))?",
              m -> day(m, 1, 2, 3)),
          phrase("(\\d{4})/(\\d\\d?)/(\\d\\d?)(?!\\d)", m -> day(m, 1, 2, 3)),
          phrase("(\\d\\d?)/(\\d\\d?)(?:/" + NUMBER + ")?", m -> day(m, 3, 1, 2)),
          phrase("(\\d\\d?)-" + MONTH + "-" + NUMBER, m -> day(m, 3, 2, 1)),
          phrase("(\\d\\d?)\\s*" + MONTH + YEAR_AFTER, m -> day(m, 3, 2, 1)),
          phrase(MONTH + "\\s*(\\d\\d?)(?!\\d)(?:,\\s*" + NUMBER + ")?", m -> day(m, 3, 1, 2)),
          phrase("epoch\\b", m -> description.setDay(1970L, 1, 1)),
          phrase("(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d))?)?" + MERIDIAN, this::time),
          phrase("(\\d\\d?):(\\d\\d)(?::(\\d\\d))?()", this::time),
          phrase(COUNT + UNIT, this::shift),
          phrase("ago\\b", m -> description.reverseShifts()),
          phrase("tomorrow\\b", m -> description.shift(1, ChronoUnit.DAYS)),
          phrase("yesterday\\b", m -> description.shift(-1, ChronoUnit.DAYS)),
          phrase("(?:today|now)\\b", m -> {}),
          phrase(COUNT + WEEKDAY, this::weekday),
          phrase("(next|last)\\s+" + MONTH, this::month),
          phrase("(\\d{1,6})(?!\\d)", this::bareNumber),
          phrase("[-+]\\d\\d:?\\d\\d(?!\\d)|[a-z]+", this::zone));

  private record Phrase(Pattern pattern, Consumer<Matcher> meaning) {}

  FreeFormScanner(String text) {
    this.text = text;
  }

  private static Phrase phrase(String pattern, Consumer<Matcher> meaning) {
    return new Phrase(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), meaning);
  }

  /** The time in seconds. */
  long scan(Moment base) {
    int at = 0;
    while (at < text.length()) {
      at = Characters.isSpace(text.charAt(at)) ? at + 1 : readPhrase(at);
    }
    return description.resolve(base);
  }

  private int readPhrase(int start) {
    for (Phrase phrase : phrases) {
      Matcher match = phrase.pattern().matcher(text).region(start, text.length());
      if (match.lookingAt()) {
        phrase.meaning().accept(match);
        return match.end();
      }
    }
    throw syntaxError(start, start + 1);
  }

  private void day(Matcher match, int yearGroup, int monthGroup, int dayGroup) {
    String year = match.group(yearGroup);
    description.setDay(
        year == null ? null : Long.valueOf(year),
        Characters.isDigit(match.group(monthGroup).charAt(0))
            ? number(match, monthGroup)
            : named(match, monthGroup, English.MONTHS),
        number(match, dayGroup));
  }

  private void time(Matcher match) {
    int hour = number(match, 1);
    String meridian = match.group(4);
    if (!meridian.isEmpty() && hour <= 12) {
      hour = hour % 12 + (meridian.equalsIgnoreCase("p") ? 12 : 0);
    }
    setTime(match, hour * 10_000 + number(match, 2) * 100 + number(match, 3));
  }

  /** A year, or else a time of day as hh, hhmm or hhmmss. */
  private void bareNumber(Matcher match) {
    int number = number(match, 1);
    int digits = match.group().length();
    if (!description.completeYear(number)) {
      setTime(match, number * (digits <= 2 ? 10_000 : digits <= 4 ? 100 : 1));
    }
  }

  private void setTime(Matcher match, int hhmmss) {
    if (hhmmss > 240_000 || hhmmss / 100 % 100 > 59 || hhmmss % 100 > 59) {
      throw error("invalid time of day \"" + match.group() + "\"");
    }
    description.setTime(Offset.secondsOf(hhmmss));
  }

  private void shift(Matcher match) {
    long count = count(match, 1);
    String unit = match.group(2).toUpperCase(Locale.ROOT);
    switch (unit) {
      case "FORTNIGHT" -> description.shift(2 * count, ChronoUnit.WEEKS);
      case "MIN" -> description.shift(count, ChronoUnit.MINUTES);
      case "SEC" -> description.shift(count, ChronoUnit.SECONDS);
      default -> description.shift(count, ChronoUnit.valueOf(unit + "S"));
    }
  }

  private void weekday(Matcher match) {
    description.setWeekday(named(match, 2, English.WEEKDAYS), count(match, 2));
  }

  private void month(Matcher match) {
    description.setMonth(named(match, 2, English.MONTHS), count(match, 1));
  }

  private void zone(Matcher match) {
    Offset numeric = Offset.parseNumeric(match.group());
    Offset offset = numeric == null ? Abbreviations.find(match.group()) : numeric;
    if (offset == null) {
      throw syntaxError(match.start(), match.end());
    }
    description.setZone(offset);
  }

  /**
   * The count in a match's first group. The next Monday is the second, but the next day the first.
   */
  private static long count(Matcher match, int valueOfNext) {
    String count = Objects.requireNonNullElse(match.group(1), "1").toLowerCase(Locale.ROOT);
    return switch (count) {
      case "next" -> valueOfNext;
      case "last" -> -1;
      case "this" -> 0;
      default -> Long.parseLong(count.replaceAll("\\s", ""));
    };
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }

  private int named(Matcher match, int group, List<String> names) {
    int number = English.numberOf(match.group(group), names);
    if (number == 0) {
      throw syntaxError(match.start(group), match.end(group));
    }
    return number;
  }

  private TclException syntaxError(int start, int end) {
    return error("syntax error (characters " + start + "-" + (end - 1) + ")");
  }

  private TclException error(String cause) {
    return TclException.error("unable to convert date-time string \"" + text + "\": " + cause);
  }
}
