package org.jruntest.tcl.expr;

import java.util.Locale;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** A span of an expression, and the syntax errors that quote it with its surroundings. */
record Excerpt(String text, int start, int end) {
  private static final int TOO_LONG = 25;
  private static final int KEPT = 22;
  private static final String MARK = "_@_";

  /** The error for a faulty substitution within the text. */
  static TclException describe(String text, SyntaxError fault) {
    String message = String.valueOf(fault.getMessage());
    int at = Math.min(fault.position(), text.length());
    if (fault.isIncomplete()) {
      return new Excerpt(text, at, at + 1).error(message, "UNBALANCED");
    }
    Excerpt excerpt = new Excerpt(text, at, at);
    return excerpt.inContext(TclException.error(message + excerpt.quote("")));
  }

  TclException error(String message, String detail) {
    return inContext(TclException.error(message + quote(""), "TCL", "PARSE", "EXPR", detail));
  }

  /** An error about something that should have come before the span. */
  TclException gap(String message, String detail) {
    String marked = message + " at " + MARK + new Excerpt(text, start, start).quote(MARK);
    return inContext(TclException.error(marked, "TCL", "PARSE", "EXPR", detail));
  }

  TclException invalidBareword() {
    String word = head(text.substring(start, end));
    String message =
        "invalid bareword \"%1$s\"%2$s;\nshould be \"$%1$s\" or \"{%1$s}\" or \"%1$s(...)\" or ..."
            .formatted(word, quote(""));
    String base = intendedBase();
    return inContext(
        base == null
            ? TclException.error(message, "TCL", "PARSE", "EXPR", "BAREWORD")
            : TclException.error(
                message + " (invalid " + base + " number?)",
                "TCL",
                "PARSE",
                "EXPR",
                "BADNUMBER",
                base.toUpperCase(Locale.ROOT)));
  }

  /** The base of a number that has a digit too high for it, or no digit at all. */
  private @Nullable String intendedBase() {
    if (text.charAt(start) != '0') {
      return null;
    }
    int validEnd = Numbers.endOfNumber(text, start);
    char second = text.charAt(start + 1);
    if (validEnd > start + 1 && !Characters.isDigit(text.charAt(validEnd))) {
      return null;
    } else if (second == 'b') {
      return "binary";
    }
    return second == 'o' || Characters.isDigit(second) ? "octal" : null;
  }

  private String quote(String mark) {
    String before =
        start < TOO_LONG ? text.substring(0, start) : "..." + text.substring(start - KEPT, start);
    return "\nin expression \""
        + before
        + head(text.substring(start, end))
        + mark
        + head(text.substring(end))
        + "\"";
  }

  private TclException inContext(TclException error) {
    return error.addContext("parsing expression \"" + head(text) + "\"");
  }

  private static String head(String part) {
    return part.length() < TOO_LONG ? part : part.substring(0, KEPT) + "...";
  }
}
