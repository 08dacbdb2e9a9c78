package org.jruntest.expect;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The {@code timestamp} command, on top of {@code clock format}. */
final class Timestamp {
  private static final String USAGE = "args: [-seconds #] [-format format] [-gmt]";

  private static final long NOW = -1;

  /** Any other field stays as it is written. */
  private static final String FIELDS = "%aAbBcCdehHIjmMnpRStTuUVwWXyYZ";

  private Timestamp() {}

  static Value command(Interp interp, Args args) {
    long seconds = NOW;
    String format = null;
    boolean gmt = false;
    WordReader words = new WordReader(args);
    while (words.atFlag()) {
      switch (words.flag("-format", "-gmt", "-seconds")) {
        case "-format" -> format = words.next(USAGE).toString();
        case "-seconds" -> seconds = seconds(words.next(USAGE));
        default -> gmt = true;
      }
    }
    words.requireEnd(USAGE);
    if (seconds == NOW) {
      seconds = System.currentTimeMillis() / 1000;
    }
    if (format == null) {
      return Value.of(seconds);
    }
    return interp.call("::clock", "format", seconds, "-format", clockFormat(format), "-gmt", gmt);
  }

  private static long seconds(Value word) {
    if (!word.isLong()) {
      throw TclException.error(USAGE);
    }
    return word.asLong();
  }

  /** Spells out the fields that {@code clock} writes differently. */
  private static String clockFormat(String format) {
    StringBuilder result = new StringBuilder();
    int i = 0;
    while (i < format.length()) {
      int length = format.charAt(i) == '%' && i + 1 < format.length() ? 2 : 1;
      String field = format.substring(i, i + length);
      result.append(
          switch (field) {
            case "%x" -> "%a %b %e %Y";
            case "%r" -> "%I:%M:%S %p";
            case "%D" -> "%m/%d/%y";
            default -> length == 2 && FIELDS.indexOf(field.charAt(1)) < 0 ? "%" + field : field;
          });
      i += length;
    }
    return result.toString();
  }
}
