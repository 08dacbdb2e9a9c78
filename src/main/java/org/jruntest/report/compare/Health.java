package org.jruntest.report.compare;

import org.jruntest.report.Outcome;

/**
 * What an outcome says about the thing under test. Those that ran are ordered from worst to best.
 */
enum Health {
  BROKEN,
  FAILS_AS_EXPECTED,
  WORKS,
  NOT_RUN;

  static Health of(Outcome outcome) {
    return switch (outcome) {
      case FAIL, UNRESOLVED -> BROKEN;
      case XFAIL, KFAIL -> FAILS_AS_EXPECTED;
      case PASS, XPASS, KPASS -> WORKS;
      case UNTESTED, UNSUPPORTED -> NOT_RUN;
    };
  }
}
