package org.jruntest.posix;

/** Sets of signals as the kernel shows them: a {@code long} whose lowest bit is signal 1. */
final class SignalSets {
  static final long ALL = -1;

  /** The size of the C library's {@code sigset_t}, of which only the first word is in use. */
  private static final int WORDS = 16;

  private SignalSets() {}

  static long of(Signal... signals) {
    long set = 0;
    for (Signal signal : signals) {
      set |= 1L << (signal.number() - 1);
    }
    return set;
  }

  static boolean contains(long set, int signal) {
    return (set >>> (signal - 1) & 1) != 0;
  }

  static long[] toNative(long set) {
    long[] words = new long[WORDS];
    words[0] = set;
    return words;
  }
}
