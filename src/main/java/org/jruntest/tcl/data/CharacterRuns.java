package org.jruntest.tcl.data;

import java.util.function.IntPredicate;

/** Finds the ends of runs of like characters. */
final class CharacterRuns {
  private CharacterRuns() {}

  /** The position of the first character from {@code start} on that is no member. */
  static int skip(String text, int start, IntPredicate members) {
    int at = start;
    while (at < text.length() && members.test(text.codePointAt(at))) {
      at += Character.charCount(text.codePointAt(at));
    }
    return at;
  }
}
