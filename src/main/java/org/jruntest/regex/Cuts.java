package org.jruntest.regex;

import java.util.BitSet;

/** The positions at which a part's match could end, handed out in the order of its preference. */
final class Cuts {
  private final BitSet lengths = new BitSet();
  private final int start;
  private final boolean shortestFirst;
  private int shortestLeft;

  Cuts(int start, boolean shortestFirst) {
    this.start = start;
    this.shortestFirst = shortestFirst;
  }

  void add(int position) {
    lengths.set(position - start);
  }

  /** Removes and returns the best position, or returns -1 if none is left. */
  int next() {
    int length = shortestFirst ? lengths.nextSetBit(shortestLeft) : lengths.length() - 1;
    if (length < 0) {
      return -1;
    }
    lengths.clear(length);
    shortestLeft = length;
    return start + length;
  }
}
