package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** A pattern that is being read: the position, the flags in force, and what has been seen. */
final class Source {
  /** What {@link #peek} returns at the end of the pattern. */
  static final int END = -1;

  /** The characters that can be operators, as bits: codes below 64, and those up to 127. */
  private static final long SPECIAL_LOW = bits("*+?().$");

  private static final long SPECIAL_HIGH = bits("{}[]\\|^");

  private final String pattern;
  private int position;
  private int flags;
  private int properties;
  private int groupCount;

  Source(String pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags;
  }

  private static long bits(String characters) {
    long bits = 0;
    for (int i = 0; i < characters.length(); i++) {
      bits |= 1L << characters.charAt(i);
    }
    return bits;
  }

  boolean atEnd() {
    return position == pattern.length();
  }

  int peek() {
    return atEnd() ? END : pattern.charAt(position);
  }

  int peek(int distance) {
    int index = position + distance;
    return index < pattern.length() ? pattern.charAt(index) : END;
  }

  char next() {
    return pattern.charAt(position++);
  }

  /** Reads a character that must be there, or else raises the problem. */
  char next(Problem ifMissing) {
    if (atEnd()) {
      throw ifMissing.exception();
    }
    return next();
  }

  boolean lookingAt(String expected) {
    return pattern.startsWith(expected, position);
  }

  /** Consumes the character if it comes next. */
  boolean take(char expected) {
    boolean found = peek() == expected;
    if (found) {
      position++;
    }
    return found;
  }

  /** Consumes the text if it comes next. */
  boolean take(String expected) {
    boolean found = lookingAt(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  /** Consumes text and its terminator. Without a terminator, consumes the rest and returns null. */
  @Nullable String takeUntil(String terminator) {
    int from = position;
    int to = pattern.indexOf(terminator, from);
    position = to < 0 ? pattern.length() : to + terminator.length();
    return to < 0 ? null : pattern.substring(from, to);
  }

  /** Consumes the characters that stand for exactly themselves in every flavor. */
  String takeOrdinary() {
    if (has(Regex.NOCASE | Regex.EXPANDED)) {
      return "";
    }
    int from = position;
    while (position < pattern.length() && !isSpecial(pattern.charAt(position))) {
      position++;
    }
    return pattern.substring(from, position);
  }

  static boolean isSpecial(char c) {
    return c < 2 * Long.SIZE && ((c < Long.SIZE ? SPECIAL_LOW : SPECIAL_HIGH) & (1L << c)) != 0;
  }

  /** Returns the value of the ASCII digit at a distance ahead, or -1 if there is none. */
  int peekDigit(int distance, int radix) {
    int c = peek(distance);
    return c < 0 || c > 'z' ? -1 : Character.digit(c, radix);
  }

  /** Skips white space and comments, if the syntax is expanded. */
  void skipBlanks() {
    while (has(Regex.EXPANDED) && !atEnd()) {
      if (take('#')) {
        takeUntil("\n");
      } else if (CharClass.SPACE.contains(peek())) {
        position++;
      } else {
        return;
      }
      note(Property.NOT_POSIX);
    }
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  void changeFlags(int cleared, int set) {
    flags = (flags & ~cleared) | set;
  }

  void note(Property property) {
    properties |= property.bit();
  }

  int properties() {
    return properties;
  }

  /** Counts a capturing group and returns its number. */
  int openGroup() {
    return ++groupCount;
  }

  int groupCount() {
    return groupCount;
  }
}
