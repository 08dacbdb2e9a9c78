package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Characters;

/** A position in a format string or in other text that is read character by character. */
public final class Cursor {
  public static final int NO_NUMBER = -1;

  private final String text;
  private int position;

  public Cursor(String text) {
    this.text = text;
  }

  public String text() {
    return text;
  }

  int position() {
    return position;
  }

  public boolean atEnd() {
    return position == text.length();
  }

  /** The current character; NUL at the end. */
  public char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  /** Passes the current character, and returns it; NUL at the end. */
  public char next() {
    return atEnd() ? 0 : text.charAt(position++);
  }

  /** Passes the current character if it is the given one. */
  public boolean accept(char expected) {
    boolean present = !atEnd() && text.charAt(position) == expected;
    position += present ? 1 : 0;
    return present;
  }

  /** Passes the text up to the index, and returns it. */
  String takeUpTo(int end) {
    String taken = text.substring(position, end);
    position = end;
    return taken;
  }

  /** Passes any digits, and returns their value, at most the largest int, or {@link #NO_NUMBER}. */
  public int number() {
    long number = NO_NUMBER;
    while (Characters.isDigit(peek())) {
      number = Math.min(Math.max(number, 0) * 10 + (next() - '0'), Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** As {@link #number}, but only for one that a dollar sign follows, which is passed too. */
  int argumentNumber() {
    int start = position;
    int number = number();
    if (number != NO_NUMBER && accept('$')) {
      return number;
    }
    position = start;
    return NO_NUMBER;
  }
}
