package org.jruntest.tcl.format;

import java.util.BitSet;
import java.util.function.IntPredicate;

/** The characters that a {@code %[...]} conversion accepts. */
final class CharacterSet implements IntPredicate {
  private final BitSet members = new BitSet();
  private final boolean negated;

  /** Reads from after the opening bracket to after the closing one. */
  CharacterSet(Cursor format) {
    negated = format.accept('^');
    int close = format.text().indexOf(']', format.position() + 1);
    if (close < 0) {
      throw FormatError.of("unmatched [ in format string", "BRACKET");
    }
    String body = format.takeUpTo(close);
    format.next();
    int at = 0;
    while (at < body.length()) {
      boolean range = at + 2 < body.length() && body.charAt(at + 1) == '-';
      char first = body.charAt(at);
      char last = range ? body.charAt(at + 2) : first;
      members.set(Math.min(first, last), Math.max(first, last) + 1);
      at += range ? 3 : 1;
    }
  }

  @Override
  public boolean test(int character) {
    return members.get(character) != negated;
  }
}
