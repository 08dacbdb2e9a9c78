package org.jruntest.dg;

import java.util.List;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** What a selector such as {@code target arm*-*-*} or {@code xfail native} says of this target. */
enum Selection {
  SELECTED("S"),
  NOT_SELECTED("N"),
  EXPECTED_TO_FAIL("F"),
  EXPECTED_TO_PASS("P");

  private static final String NATIVE = "native";

  /** How {@code dg-process-target} spells it. */
  final String letter;

  Selection(String letter) {
    this.letter = letter;
  }

  /** The selection that the letter spells, or null if it spells none. */
  static @Nullable Selection spelt(String letter) {
    for (Selection selection : values()) {
      if (selection.letter.equals(letter)) {
        return selection;
      }
    }
    return null;
  }

  /**
   * Evaluates a selector: {@code target} or {@code xfail}, and then triplet patterns or {@code
   * native}, with single spaces between them.
   */
  static Selection of(String selector, String triplet, boolean isNative) {
    String trimmed = selector.strip();
    if (!isWellFormed(trimmed.split(" ", -1))) {
      throw TclException.error("syntax error in target selector \"" + trimmed + "\"");
    }
    List<String> words = Value.of(trimmed).asList().toStrings();
    boolean matches = false;
    for (String pattern : words.subList(1, words.size())) {
      matches |= pattern.equals(NATIVE) ? isNative : Glob.matches(pattern, triplet);
    }
    if (words.get(0).equals("xfail")) {
      return matches ? EXPECTED_TO_FAIL : EXPECTED_TO_PASS;
    }
    return matches ? SELECTED : NOT_SELECTED;
  }

  private static boolean isWellFormed(String[] words) {
    boolean wellFormed =
        words.length > 1 && (words[0].equals("target") || words[0].equals("xfail"));
    for (int i = 1; i < words.length; i++) {
      wellFormed &= words[i].equals(NATIVE) || hasThreeParts(words[i]);
    }
    return wellFormed;
  }

  private static boolean hasThreeParts(String pattern) {
    int first = pattern.indexOf('-', 1);
    int second = first < 0 ? -1 : pattern.indexOf('-', first + 2);
    return second >= 0 && second < pattern.length() - 1;
  }
}
