package org.jruntest.expect;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The {@code timestamp} command, on top of {@code clock format}. */
final class Timestamp {
  private static final String USAGE = "args: [-seconds #] [-format format] [-gmt]";

  private Timestamp() {}

  static Value command(Interp interp, Args args) {
    long seconds = System.currentTimeMillis() / 1000;
    String format = null;
    boolean gmt = false;
    for (WordReader words = new WordReader(args); words.hasNext(); ) {
      switch (words.flag("-format", "-gmt", "-seconds")) {
        case "-format" -> format = words.next(USAGE).toString();
        case "-seconds" -> seconds = words.next(USAGE).asLong();
        default -> gmt = true;
      }
    }
    if (format == null) {
      return Value.of(seconds);
    }
    return interp.call("::clock", "format", seconds, "-format", clockFormat(format), "-gmt", gmt);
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
            default -> field;
          });
      i += length;
    }
    return result.toString();
  }
}
