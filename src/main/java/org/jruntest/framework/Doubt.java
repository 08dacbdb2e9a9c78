package org.jruntest.framework;

import java.util.Set;
import org.jruntest.tcl.eval.Interp;

/** Whether a failure of the next test says nothing, because a command before it lost its board. */
public final class Doubt {
  private static final Set<String> FAILURES = Set.of("FAIL", "XFAIL", "KFAIL");

  private boolean raised;

  private Doubt() {}

  public static Doubt of(Interp interp) {
    return interp.attachment(Doubt.class, unused -> new Doubt());
  }

  public void raise() {
    raised = true;
  }

  public void clear() {
    raised = false;
  }

  /**
   * Whether the result is to be UNRESOLVED. A pass stands, since a script may mean to lose its
   * board.
   */
  boolean spoils(String outcome) {
    boolean spoils = raised && FAILURES.contains(outcome);
    raised = false;
    return spoils;
  }
}
