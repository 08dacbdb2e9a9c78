package org.jruntest.dg;

import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;

/** Records results under the name of the test whose {@code dg-test} frame is the current one. */
final class Results {
  private final Interp interp;

  Results(Interp interp) {
    this.interp = interp;
  }

  String name() {
    return interp.frame().get(Variables.NAME).toString();
  }

  /** Calls the outcome's procedure with the test's name and what was checked. */
  void record(String outcome, String check) {
    interp.call(outcome, name() + " " + check);
  }

  void expectFailureIf(boolean expected) {
    if (expected) {
      interp.call(Proc.SETUP_XFAIL, "*-*-*");
    }
  }
}
