package org.jruntest.expect.pattern;

import java.util.ArrayList;
import java.util.List;

/** The part of a glob pattern between two stars: one test for each character. */
final class GlobSegment {
  private static final String ANY = "\0\uffff";
  private static final String NONE = "";

  /** For each position, the lowest and highest character of every range that it accepts. */
  private final List<String> positions = new ArrayList<>();

  private final boolean ignoreCase;

  GlobSegment(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  void addLiteral(char c) {
    positions.add(range(c, c));
  }

  /** Adds the element that begins at the index, and returns the index after it. */
  int addElement(String pattern, int index) {
    char c = pattern.charAt(index);
    if (c == '[') {
      return addSet(pattern, index + 1);
    } else if (c == '?') {
      positions.add(ANY);
    } else if (c != '\\') {
      addLiteral(c);
    } else if (index + 1 == pattern.length()) {
      positions.add(NONE);
    } else {
      addLiteral(pattern.charAt(index + 1));
      return index + 2;
    }
    return index + 1;
  }

  private int addSet(String pattern, int start) {
    int close = pattern.indexOf(']', start);
    int end = close < 0 ? pattern.length() : close;
    StringBuilder ranges = new StringBuilder();
    int i = start;
    while (i < end) {
      int last = i + 2 < end && pattern.charAt(i + 1) == '-' ? i + 2 : i;
      ranges.append(range(pattern.charAt(i), pattern.charAt(last)));
      i = last + 1;
    }
    positions.add(ranges.toString());
    return end + 1;
  }

  private String range(char one, char other) {
    char first = fold(one);
    char second = fold(other);
    return new String(first <= second ? new char[] {first, second} : new char[] {second, first});
  }

  private char fold(char c) {
    return ignoreCase ? Character.toLowerCase(c) : c;
  }

  boolean ignoresCase() {
    return ignoreCase;
  }

  int length() {
    return positions.size();
  }

  boolean matchesAt(CharSequence text, int start) {
    return start >= 0 && start + length() <= text.length() && agreesAt(text, start);
  }

  /** Whether the text from the start on agrees with this, for as far as both go. */
  boolean agreesAt(CharSequence text, int start) {
    int count = Math.min(length(), text.length() - start);
    for (int i = 0; i < count; i++) {
      if (!accepts(positions.get(i), fold(text.charAt(start + i)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean accepts(String ranges, char c) {
    for (int i = 0; i < ranges.length(); i += 2) {
      if (c >= ranges.charAt(i) && c <= ranges.charAt(i + 1)) {
        return true;
      }
    }
    return false;
  }

  /** The first match at or after the position, or -1. */
  int first(CharSequence text, int from) {
    for (int start = from; start + length() <= text.length(); start++) {
      if (agreesAt(text, start)) {
        return start;
      }
    }
    return -1;
  }

  /** The last match at or after the position, or -1. */
  int last(CharSequence text, int from) {
    for (int start = text.length() - length(); start >= from; start--) {
      if (agreesAt(text, start)) {
        return start;
      }
    }
    return -1;
  }
}
