package org.jruntest.tcl.format;

import java.util.function.IntPredicate;

/** One step of a format for {@code scan}. */
sealed interface Directive {
  /** Skips any white space. */
  record Space() implements Directive {}

  /** Must match the next character. */
  record Literal(char expected) implements Directive {}

  /**
   * Reads a value of at most {@code width} characters into a slot. For {@code %s} and {@code %[},
   * {@code accepted} tells the characters.
   */
  record Conversion(char type, int width, IntegerSize size, IntPredicate accepted, int slot)
      implements Directive {
    /** The slot of a value that is read but not kept. */
    static final int DISCARDED = -1;
  }
}
