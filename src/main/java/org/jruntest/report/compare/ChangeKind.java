package org.jruntest.report.compare;

import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * How a finding differs between two runs, and whether that makes the second one worse. The
 * constants are in the order of a report.
 */
public enum ChangeKind {
  REGRESSION("regressions", "Regressions", true),
  NEW_FAILURE("newFailures", "New tests that fail", true),
  NEW_ERROR("newErrors", "New errors", true),
  LOST_PASS("lostPasses", "Lost passes", true),
  FIX("fixes", "Fixes", false),
  OTHER("otherChanges", "Other changes", false),
  NEW_TEST("newTests", "New tests", false),
  VANISHED("vanishedTests", "Vanished tests", false),
  ERROR_GONE("vanishedErrors", "Vanished errors", false);

  private final String key;
  private final String title;
  private final boolean bad;

  ChangeKind(String key, String title, boolean bad) {
    this.key = key;
    this.title = title;
    this.bad = bad;
  }

  /** The name in JSON. */
  String key() {
    return key;
  }

  String title() {
    return title;
  }

  /** Whether one such change makes the new run worse than the old. */
  public boolean isBad() {
    return bad;
  }

  static ChangeKind ofNew(@Nullable Outcome outcome) {
    if (outcome == null) {
      return NEW_ERROR;
    }
    return Health.of(outcome) == Health.BROKEN ? NEW_FAILURE : NEW_TEST;
  }

  static ChangeKind ofVanished(@Nullable Outcome outcome) {
    if (outcome == null) {
      return ERROR_GONE;
    }
    return Health.of(outcome) == Health.WORKS ? LOST_PASS : VANISHED;
  }

  static ChangeKind between(Outcome oldOutcome, Outcome newOutcome) {
    Health before = Health.of(oldOutcome);
    return switch (Health.of(newOutcome)) {
      case BROKEN -> before == Health.BROKEN ? OTHER : REGRESSION;
      case FAILS_AS_EXPECTED -> before == Health.WORKS ? REGRESSION : OTHER;
      case NOT_RUN -> before == Health.WORKS ? LOST_PASS : OTHER;
      case WORKS -> before == Health.BROKEN || before == Health.FAILS_AS_EXPECTED ? FIX : OTHER;
    };
  }
}
