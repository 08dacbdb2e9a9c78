package org.jruntest.report.summary;

import java.util.Arrays;
import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/** How many results have each outcome. */
public final class Counts {
  private final int[] counts = new int[Outcome.values().length];

  public void add(Outcome outcome, int count) {
    counts[outcome.ordinal()] += count;
  }

  public void addAll(Counts other) {
    for (Outcome outcome : Outcome.values()) {
      add(outcome, other.of(outcome));
    }
  }

  public int of(Outcome outcome) {
    return counts[outcome.ordinal()];
  }

  public int total() {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Counts that && Arrays.equals(counts, that.counts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(counts);
  }
}
