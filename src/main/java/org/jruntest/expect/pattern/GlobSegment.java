package org.jruntest.expect.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The part of a glob pattern between two stars: one test for each character. */
final class GlobSegment {
  private static final String ANY = "\0\uffff";
  private static final String NONE = "";

  /** For each position, the lowest and highest character of every range that it accepts. */
  private final List<String> positions = new ArrayList<>();

  /** The positions that are sets. To ignore case, Expect lowers their members but not the text. */
  private final BitSet sets = new BitSet();

  private final boolean ignoreCase;

  GlobSegment(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  /** Makes this match no text at all. */
  void addImpossible() {
    positions.add(NONE);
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
      addImpossible();
    } else {
      addLiteral(pattern.charAt(index + 1));
      return index + 2;
    }
    return index + 1;
  }

  /** Expect takes whatever follows a hyphen for the end of a range, even a closing bracket. */
  private int addSet(String pattern, int start) {
    StringBuilder ranges = new StringBuilder();
    int i = start;
    while (i < pattern.length() && pattern.charAt(i) != ']') {
      int last = pattern.startsWith("-", i + 1) ? i + 2 : i;
      if (last == pattern.length()) {
        i = last;
      } else if (pattern.charAt(last) == ']' && i > start) {
        // The members before this one still end at the bracket.
        ranges.append(range(pattern.charAt(i), pattern.charAt(i))).append("--");
        i = last;
      } else {
        ranges.append(range(pattern.charAt(i), pattern.charAt(last)));
        i = last + 1;
      }
    }
    sets.set(positions.size());
    positions.add(ranges.toString());
    return i + 1;
  }

  private String range(char one, char other) {
    char first = fold(one);
    char second = fold(other);
    return new String(first <= second ? new char[] {first, second} : new char[] {second, first});
  }

  private char fold(char c) {
    return ignoreCase ? Character.toLowerCase(c) : c;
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
      char c = text.charAt(start + i);
      if (!accepts(positions.get(i), ignoreCase && !sets.get(i) ? fold(c) : c)) {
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
