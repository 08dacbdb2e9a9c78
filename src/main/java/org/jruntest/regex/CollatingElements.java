package org.jruntest.regex;

import java.util.Arrays;
import java.util.Map;

/** The names that {@code [.name.]} gives to characters: those of POSIX's portable character set. */
final class CollatingElements {
  /** Each run lists consecutive characters; a slash separates the names of one character. */
  private static final Map<Character, String> RUNS =
      Map.of(
          '\0',
          "NUL SOH STX ETX EOT ENQ ACK BEL/alert BS/backspace HT/tab LF/newline VT/vertical-tab"
              + " FF/form-feed CR/carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB"
              + " ESC IS4/FS IS3/GS IS2/RS IS1/US",
          ' ',
          "space exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand"
              + " apostrophe left-parenthesis right-parenthesis asterisk plus-sign comma"
              + " hyphen/hyphen-minus period/full-stop slash/solidus",
          '0',
          "zero one two three four five six seven eight nine colon semicolon less-than-sign"
              + " equals-sign greater-than-sign question-mark commercial-at",
          '[',
          "left-square-bracket backslash/reverse-solidus right-square-bracket"
              + " circumflex/circumflex-accent underscore/low-line grave-accent",
          '{',
          "left-brace/left-curly-bracket vertical-line right-brace/right-curly-bracket tilde DEL");

  private CollatingElements() {}

  static char named(String name) {
    for (Map.Entry<Character, String> run : RUNS.entrySet()) {
      char c = run.getKey();
      for (String names : run.getValue().split(" ")) {
        if (Arrays.asList(names.split("/")).contains(name)) {
          return c;
        }
        c++;
      }
    }
    throw Problem.COLLATING_ELEMENT.exception();
  }
}
