package org.jruntest.tcl.data;

import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.Value;

/** The positions of a list or string from {@code from} up to, but without, {@code to}. */
record Span(int from, int to) {
  /** What lies from the index {@code first} through {@code last} of something of the size. */
  static Span of(Value first, Value last, int size) {
    return through(Index.resolve(first, size - 1), Index.resolve(last, size - 1), size);
  }

  /** As {@link #of}, for positions. An empty span stays as near to {@code first} as it can. */
  static Span through(int first, int last, int size) {
    int from = clamp(first, 0, size);
    return new Span(from, clamp(last, from - 1, size - 1) + 1);
  }

  static int clamp(int position, int lowest, int highest) {
    return Math.max(lowest, Math.min(position, highest));
  }
}
