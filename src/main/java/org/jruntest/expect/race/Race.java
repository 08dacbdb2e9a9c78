package org.jruntest.expect.race;

import java.util.List;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.tcl.eval.CallStack;

/**
 * A match that depends on how the output arrives.
 *
 * @param calls the commands that were running, outermost first
 * @param cases the cases that race
 * @param description what else could have happened, on one line
 */
record Race(List<CallStack.Call> calls, List<ExpectCase> cases, String description) {
  private static final int LONGEST_QUOTE = 240;

  /** Another case would have won. */
  static Race ofCases(List<CallStack.Call> calls, ExpectCase winner, Extent rival) {
    return new Race(calls, List.of(winner, rival.winner()), contest(quote(winner.text()), rival));
  }

  /** A case would have matched before the end of the output or of the time. All have missed. */
  static Race ofMiss(
      List<CallStack.Call> calls, List<ExpectCase> cases, String event, Extent rival) {
    return new Race(
        calls,
        cases.stream().filter(each -> each.pattern() != null).toList(),
        contest(event, rival));
  }

  private static String contest(String winner, Extent rival) {
    return winner + " won, but " + quote(rival.winner().text()) + " wins on " + quote(rival.text());
  }

  /** The same action would have run on another match, with the given consequence. */
  static Race ofExtents(
      List<CallStack.Call> calls, Extent actual, Extent early, String consequence) {
    return new Race(
        calls,
        List.of(actual.winner()),
        quote(actual.winner().text())
            + " matched "
            + quote(actual.text().substring(actual.found().start(0), actual.found().end(0)))
            + ", but "
            + (early.winner().equals(actual.winner()) ? "it also" : quote(early.winner().text()))
            + " matches on "
            + quote(early.text())
            + ", and "
            + consequence);
  }

  /** In quotes, with control characters spelt out, and without the middle of a long text. */
  static String quote(String text) {
    int half = LONGEST_QUOTE / 2;
    String kept =
        text.length() <= LONGEST_QUOTE
            ? text
            : text.substring(0, half) + "[...]" + text.substring(text.length() - half);
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < kept.length(); i++) {
      char c = kept.charAt(i);
      switch (c) {
        case '\r' -> quoted.append("\\r");
        case '\n' -> quoted.append("\\n");
        case '\t' -> quoted.append("\\t");
        default -> quoted.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
      }
    }
    return quoted.append('"').toString();
  }
}
