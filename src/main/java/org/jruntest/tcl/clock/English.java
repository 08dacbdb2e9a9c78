package org.jruntest.tcl.clock;

import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.value.TclException;

/** The words and layouts of Tcl's default locale, the only one there is. */
final class English {
  static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  /** From Monday, as in ISO 8601. */
  static final List<String> WEEKDAYS =
      List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");

  private English() {}

  static void requireLocale(String locale) {
    if (!List.of("", "c", "posix", "current", "system", "en", "en_us")
        .contains(locale.toLowerCase(Locale.ROOT))) {
      throw TclException.error(
          "locale \"" + locale + "\" is not supported: must be C, en or en_US",
          "CLOCK",
          "badLocale",
          locale);
    }
  }

  /** The position, from 1, of the only name that starts with the word; 0 if there is none. */
  static int numberOf(String word, List<String> names) {
    int found = 0;
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).regionMatches(true, 0, word, 0, word.length())) {
        if (found != 0) {
          return 0;
        }
        found = i + 1;
      }
    }
    return found;
  }

  /** The format with each group that stands for several others, such as {@code %T}, spelled out. */
  static String expand(String format) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < format.length()) {
      char c = format.charAt(at++);
      if (c != '%' || at == format.length()) {
        out.append(c);
      } else {
        at += hasModifier(format, at) ? 1 : 0;
        out.append(spellOut(format.charAt(at++)));
      }
    }
    return out.toString();
  }

  /** Other eras and numerals are the usual ones in this locale. */
  private static boolean hasModifier(String format, int at) {
    char modifier = format.charAt(at);
    String modifiable = modifier == 'E' ? "cCxXyY" : modifier == 'O' ? "deHIklmMSuwy" : "";
    return at + 1 < format.length() && modifiable.indexOf(format.charAt(at + 1)) >= 0;
  }

  private static String spellOut(char group) {
    return switch (group) {
      case 'c' -> "%a %b %e %H:%M:%S %Y";
      case 'D', 'x' -> "%m/%d/%Y";
      case 'h' -> "%b";
      case 'n' -> "\n";
      case 'r' -> "%I:%M:%S %P";
      case 'R' -> "%H:%M";
      case 't' -> "\t";
      case 'T', 'X' -> "%H:%M:%S";
      case '+' -> "%a %b %e %H:%M:%S %Z %Y";
      default -> "%" + group;
    };
  }
}
