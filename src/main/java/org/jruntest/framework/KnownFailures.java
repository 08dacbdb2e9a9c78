package org.jruntest.framework;

import java.util.function.BiPredicate;
import org.jruntest.report.Outcome;
import org.jruntest.tcl.eval.Interp;

/** The unexpected results that a baseline excuses: they leave the exit status alone. */
public final class KnownFailures {
  private BiPredicate<Outcome, String> list = (outcome, title) -> false;

  private KnownFailures() {}

  public static KnownFailures of(Interp interp) {
    return interp.attachment(KnownFailures.class, unused -> new KnownFailures());
  }

  /** The predicate gets a result's outcome, and its name as the summary gives it. */
  public void are(BiPredicate<Outcome, String> listed) {
    list = listed;
  }

  boolean include(Outcome outcome, String title) {
    return list.test(outcome, title);
  }
}
