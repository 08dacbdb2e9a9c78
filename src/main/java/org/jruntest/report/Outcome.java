package org.jruntest.report;

import org.jspecify.annotations.Nullable;

/** How a test ended. The constants are in the order of a summary's totals. */
public enum Outcome {
  PASS("expected passes", false),
  FAIL("unexpected failures", true),
  XPASS("unexpected successes", true),
  XFAIL("expected failures", false),
  KPASS("unknown successes", true),
  KFAIL("known failures", false),
  UNRESOLVED("unresolved testcases", true),
  UNTESTED("untested testcases", false),
  UNSUPPORTED("unsupported tests", false);

  private final String description;
  private final boolean failsRun;

  Outcome(String description, boolean failsRun) {
    this.description = description;
    this.failsRun = failsRun;
  }

  /** The outcome that a summary writes as the label, or null. */
  public static @Nullable Outcome labelled(String label) {
    for (Outcome outcome : values()) {
      if (outcome.name().equals(label)) {
        return outcome;
      }
    }
    return null;
  }

  /** What follows "# of" in the totals. */
  public String description() {
    return description;
  }

  /** Whether one such result makes the run's exit status 1. */
  public boolean failsRun() {
    return failsRun;
  }
}
