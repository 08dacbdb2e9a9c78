package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;

/**
 * An interpreter's random numbers. They come from Park and Miller's minimal standard generator, so
 * that a seed gives the same sequence as in Tcl.
 */
final class RandomSequence {
  private static final long MODULUS = Integer.MAX_VALUE;
  private static final long MULTIPLIER = 16807;

  /** Turns the two seeds that would give only zeros into usable ones. */
  private static final long SCRAMBLER = 123459876;

  private long state;
  private boolean seededByScript;

  private RandomSequence() {
    seed(System.nanoTime() + System.identityHashCode(this));
  }

  static RandomSequence of(Interp interp) {
    return interp.attachment(RandomSequence.class, unused -> new RandomSequence());
  }

  /** The first number of the seed's sequence. */
  double restart(long seed) {
    seededByScript = true;
    seed(seed);
    return next();
  }

  /** Where the sequence is, if a script can know that; else empty. */
  String describe() {
    return seededByScript ? Long.toString(state) : "";
  }

  /** A number between 0 and 1, both excluded. */
  double next() {
    state = state * MULTIPLIER % MODULUS;
    return state * (1.0 / MODULUS);
  }

  private void seed(long seed) {
    state = seed & MODULUS;
    if (state % MODULUS == 0) {
      state ^= SCRAMBLER;
    }
  }
}
