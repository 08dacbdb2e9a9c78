package org.jruntest.report.summary;

import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A result or an error, in words that do not depend on where the suite was unpacked.
 *
 * @param outcome null for an {@code ERROR:} line
 * @param name the test's name, or the error's message
 */
public record Finding(String script, @Nullable Outcome outcome, String name) {
  public static final String ERROR = "ERROR";

  /** The word before the colon in a summary. */
  public String label() {
    return outcome == null ? ERROR : outcome.name();
  }

  /** Whether runtest shows it on the console and fails because of it. */
  public boolean isUnexpected() {
    return outcome == null || outcome.failsRun();
  }
}
