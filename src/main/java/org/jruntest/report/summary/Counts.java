package org.jruntest.report.summary;

import org.jruntest.report.Outcome;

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
}
