package org.jruntest.framework;

import org.jruntest.report.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * What a script has declared about its next result. Each of the ids names a bug report, and is null
 * if there is none.
 *
 * @param xfail whether the test is expected to fail, through no fault of the tool
 * @param kfail whether it is known to fail; this outranks {@code xfail}
 * @param prmsId the report for a result that was not expected to fail
 * @param bugId a further report, which is shown with every outcome
 */
record Expectation(
    boolean xfail,
    @Nullable String xfailId,
    boolean kfail,
    @Nullable String kfailId,
    @Nullable String prmsId,
    @Nullable String bugId) {

  Outcome ofPass() {
    return choose(Outcome.KPASS, Outcome.XPASS, Outcome.PASS);
  }

  Outcome ofFail() {
    return choose(Outcome.KFAIL, Outcome.XFAIL, Outcome.FAIL);
  }

  private Outcome choose(Outcome known, Outcome expected, Outcome plain) {
    if (kfail) {
      return known;
    }
    return xfail ? expected : plain;
  }

  /** What follows the test's name in its line. */
  String annotation(Outcome outcome) {
    String report = reportFor(outcome);
    String label = outcome == Outcome.KFAIL ? " (PRMS: " : " (PRMS ";
    return (report == null ? "" : label + report + ")")
        + (bugId == null ? "" : " (BUG " + bugId + ")");
  }

  private @Nullable String reportFor(Outcome outcome) {
    return switch (outcome) {
      case PASS, FAIL -> prmsId;
      case XPASS, XFAIL -> xfailId;
      case KPASS, KFAIL -> kfailId;
      case UNRESOLVED, UNTESTED, UNSUPPORTED -> pendingReport();
    };
  }

  private @Nullable String pendingReport() {
    if (kfail && kfailId != null) {
      return kfailId;
    }
    return xfail && xfailId != null ? xfailId : prmsId;
  }
}
