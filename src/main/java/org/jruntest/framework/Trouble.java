package org.jruntest.framework;

import org.jruntest.tcl.value.Value;

/**
 * The errors and warnings reported since the last result, and how many of each make the next one
 * untrustworthy. A threshold of 0 is never reached.
 */
record Trouble(Value errors, Value warnings, Value errorThreshold, Value warningThreshold) {
  boolean isExcessive() {
    return reaches(errors, errorThreshold) || reaches(warnings, warningThreshold);
  }

  private static boolean reaches(Value count, Value threshold) {
    return !Levels.reach(Value.FALSE, threshold) && Levels.reach(count, threshold);
  }

  String describe() {
    String counts = errors + " " + warnings;
    String limits = errorThreshold + " " + warningThreshold;
    return "Error/Warning threshold exceeded:  " + counts + " (max. " + limits + ")";
  }
}
