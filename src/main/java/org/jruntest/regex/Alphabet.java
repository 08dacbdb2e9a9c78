package org.jruntest.regex;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Sorts the ASCII characters into columns, so that two share a column only if a stretch of a
 * program cannot tell them apart. That keeps transition tables small and quick to fill.
 */
final class Alphabet {
  static final Alphabet SINGLE_COLUMN = new Alphabet();

  private final byte[] columns = new byte[CharSet.ASCII_SIZE];
  private int size = 1;

  private Alphabet() {}

  static Alphabet of(Program program, int from, int to) {
    Alphabet alphabet = new Alphabet();
    alphabet.split(CharSet.ANY_BUT_NEWLINE);
    alphabet.split(CharSet.WORD);
    Set<CharSet> seen = new HashSet<>();
    boolean[] named = new boolean[CharSet.ASCII_SIZE];
    for (int state = from; state < to; state++) {
      int operation = program.operation(state);
      char c = program.character(state);
      if (operation == Program.SET && seen.add(program.set(state))) {
        alphabet.split(program.set(state));
      } else if (operation == Program.CHARACTER && c < named.length && !named[c]) {
        named[c] = true;
        alphabet.isolate(c);
      }
    }
    return alphabet;
  }

  int size() {
    return size;
  }

  int column(int asciiCharacter) {
    return columns[asciiCharacter];
  }

  /** Gives the character a column of its own. Any column that this empties is merely unused. */
  private void isolate(char c) {
    if (size <= Byte.MAX_VALUE) {
      columns[c] = (byte) size++;
    } else {
      split(new CharSet.Builder().add(c).build(false));
    }
  }

  /** Divides each column into the characters within the set and those outside it. */
  private void split(CharSet set) {
    int[] renumbered = new int[2 * size];
    Arrays.fill(renumbered, -1);
    size = 0;
    for (char c = 0; c < columns.length; c++) {
      int half = 2 * columns[c] + (set.contains(c) ? 1 : 0);
      if (renumbered[half] < 0) {
        renumbered[half] = size++;
      }
      columns[c] = (byte) renumbered[half];
    }
  }
}
