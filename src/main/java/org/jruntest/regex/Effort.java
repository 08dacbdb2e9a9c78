package org.jruntest.regex;

/**
 * The steps that one search, with the finding of its groups, may still spend on new states. Known
 * states are free, so only a pattern with thousands of states alive at once can use them up.
 */
final class Effort {
  private static final long STEPS = 100_000_000;
  private static final long STEPS_PER_CHARACTER = 1_000;

  private long left;

  Effort(long steps) {
    left = steps;
  }

  static Effort forText(int length) {
    return new Effort(STEPS + STEPS_PER_CHARACTER * length);
  }

  void spend(int steps) {
    left -= steps;
    if (left < 0) {
      throw Problem.TOO_COMPLEX.exception();
    }
  }
}
