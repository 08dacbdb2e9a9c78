package org.jruntest.tcl.data;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The replacements of {@code string map}: at each position, the first key that matches wins. */
final class StringMap {
  private final TclList pairs;
  private final boolean ignoreCase;
  private final String[] keys;

  /** A bit for each key's first character, modulo 64, which rules out most positions at once. */
  private long initials;

  StringMap(TclList pairs, boolean ignoreCase) {
    if (pairs.size() % 2 != 0) {
      throw TclException.error("char map list unbalanced", "TCL", "OPERATION", "MAP", "UNBALANCED");
    }
    this.pairs = pairs;
    this.ignoreCase = ignoreCase;
    this.keys = new String[pairs.size() / 2];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = fold(pairs.get(2 * i).toString());
      initials |= keys[i].isEmpty() ? 0 : 1L << keys[i].charAt(0);
    }
  }

  String apply(String text) {
    String subject = fold(text);
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int at = nextCandidate(subject, 0); at >= 0; ) {
      int key = keyAt(subject, at);
      if (key >= 0) {
        String replacement = pairs.get(2 * key + 1).toString();
        Value.checkLength((long) out.length() + at - copied + replacement.length());
        out.append(text, copied, at).append(replacement);
        copied = at + keys[key].length();
      }
      at = nextCandidate(subject, Math.max(copied, at + 1));
    }
    return copied == 0 ? text : out.append(text.substring(copied)).toString();
  }

  /** The first position from {@code start} on where a key may match, or -1. */
  private int nextCandidate(String subject, int start) {
    if (keys.length == 1 && !keys[0].isEmpty()) {
      return subject.indexOf(keys[0], start);
    }
    for (int at = start; at < subject.length(); at++) {
      if ((initials & (1L << subject.charAt(at))) != 0) {
        return at;
      }
    }
    return -1;
  }

  private int keyAt(String subject, int at) {
    for (int i = 0; i < keys.length; i++) {
      if (!keys[i].isEmpty() && subject.startsWith(keys[i], at)) {
        return i;
      }
    }
    return -1;
  }

  private String fold(String text) {
    return ignoreCase ? LetterCase.LOWER.apply(text) : text;
  }
}
