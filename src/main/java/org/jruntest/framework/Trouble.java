package org.jruntest.framework;

import org.jruntest.report.Outcome;

/**
 * The errors and warnings reported since the last result, and how many of each make the next one
 * untrustworthy. A threshold of 0 is never reached.
 */
record Trouble(int errors, int warnings, int errorThreshold, int warningThreshold) {
  boolean isExcessive() {
    return reaches(errors, errorThreshold) || reaches(warnings, warningThreshold);
  }

  private static boolean reaches(int count, int threshold) {
    return threshold > 0 && count >= threshold;
  }

  /** The outcome to record for a test that claims this one. */
  Outcome judge(Outcome claimed) {
    return isExcessive() ? Outcome.UNRESOLVED : claimed;
  }

  String describe() {
    String counts = errors + " " + warnings;
    String limits = errorThreshold + " " + warningThreshold;
    return "Error/Warning threshold exceeded:  " + counts + " (max. " + limits + ")";
  }
}
