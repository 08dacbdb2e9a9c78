package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** An immutable set of characters: a bitmap for ASCII, and ranges and classes for the rest. */
final class CharSet {
  static final int ASCII_SIZE = 128;

  private static final CharClass[] CLASSES = CharClass.values();

  /** The ASCII members of each class, because patterns name classes far too often to redo this. */
  private static final CharSet[] ASCII_OF_CLASS = asciiOfClasses();

  static final CharSet WORD = new Builder().addClass(CharClass.WORD).build(false);
  static final CharSet ANY = new Builder().build(true);
  static final CharSet ANY_BUT_NEWLINE = new Builder().add('\n').build(true);

  private final long low;
  private final long high;
  private final String ranges;
  private final int classes;
  private final boolean negated;

  private CharSet(Builder builder, boolean negated) {
    low = negated ? ~builder.low : builder.low;
    high = negated ? ~builder.high : builder.high;
    ranges = builder.ranges == null ? "" : builder.ranges.toString();
    classes = builder.classes;
    this.negated = negated;
  }

  private static CharSet[] asciiOfClasses() {
    CharSet[] sets = new CharSet[CLASSES.length];
    for (CharClass charClass : CLASSES) {
      Builder members = new Builder();
      for (char c = 0; c < ASCII_SIZE; c++) {
        if (charClass.contains(c)) {
          members.add(c);
        }
      }
      sets[charClass.ordinal()] = members.build(false);
    }
    return sets;
  }

  static boolean isAscii(int symbol) {
    return (symbol & -ASCII_SIZE) == 0;
  }

  boolean contains(char c) {
    if (c < ASCII_SIZE) {
      return ((c < Long.SIZE ? low : high) >>> c & 1) != 0;
    }
    return (inRanges(c) || inClasses(c)) != negated;
  }

  boolean isWithinAscii() {
    return !negated && classes == 0 && ranges.isEmpty();
  }

  private boolean inRanges(char c) {
    for (int i = 0; i < ranges.length(); i += 2) {
      if (c >= ranges.charAt(i) && c <= ranges.charAt(i + 1)) {
        return true;
      }
    }
    return false;
  }

  private boolean inClasses(char c) {
    for (int rest = classes; rest != 0; rest &= rest - 1) {
      if (CLASSES[Integer.numberOfTrailingZeros(rest)].contains(c)) {
        return true;
      }
    }
    return false;
  }

  /** Collects the members of a set. */
  static final class Builder {
    private long low;
    private long high;
    private int classes;

    /** Pairs of a first and a last character. */
    private @Nullable StringBuilder ranges;

    Builder add(char c) {
      return addRange(c, c);
    }

    Builder addRange(char first, char last) {
      for (int c = first; c <= last && c < ASCII_SIZE; c++) {
        if (c < Long.SIZE) {
          low |= 1L << c;
        } else {
          high |= 1L << c;
        }
      }
      if (last >= ASCII_SIZE) {
        ranges = ranges == null ? new StringBuilder() : ranges;
        ranges.append(first).append(last);
      }
      return this;
    }

    /** Adds a range, and the other cases of its letters. */
    Builder addRangeInAllCases(char first, char last) {
      for (int c = first; c <= last; c++) {
        addIfOutside(Character.toLowerCase((char) c), first, last);
        addIfOutside(Character.toUpperCase((char) c), first, last);
        addIfOutside(Character.toTitleCase((char) c), first, last);
      }
      return addRange(first, last);
    }

    private void addIfOutside(char c, char first, char last) {
      if (c < first || c > last) {
        add(c);
      }
    }

    Builder addClass(CharClass charClass) {
      CharSet ascii = ASCII_OF_CLASS[charClass.ordinal()];
      low |= ascii.low;
      high |= ascii.high;
      classes |= 1 << charClass.ordinal();
      return this;
    }

    CharSet build(boolean negated) {
      return new CharSet(this, negated);
    }
  }
}
