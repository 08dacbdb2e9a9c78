package org.jruntest.regex;

/** How often an atom repeats. */
record Quantifier(int min, int max, Preference preference) {
  static final int UNBOUNDED = Integer.MAX_VALUE;
  static final Quantifier ONCE = new Quantifier(1, 1, Preference.NONE);

  boolean isUnbounded() {
    return max == UNBOUNDED;
  }

  boolean isOnce() {
    return min == 1 && max == 1;
  }
}
