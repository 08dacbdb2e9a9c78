package org.jruntest.tcl.eval;

import org.jruntest.regex.RegexException;
import org.jruntest.tcl.value.TclException;

/** Words the regular expression engine's refusals as errors that a script can catch. */
public final class RegexErrors {
  private RegexErrors() {}

  public static TclException compiling(RegexException refusal) {
    return error("couldn't compile regular expression pattern: ", refusal);
  }

  /** Any command may match a pattern, so the evaluator converts these for all of them. */
  static TclException matching(RegexException refusal) {
    return error("error while matching regular expression: ", refusal);
  }

  private static TclException error(String lead, RegexException refusal) {
    String reason = String.valueOf(refusal.getMessage());
    return TclException.error(lead + reason, "REGEXP", refusal.code(), reason);
  }
}
