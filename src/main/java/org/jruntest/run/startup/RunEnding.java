package org.jruntest.run.startup;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.report.Interruption;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a run short in good order. The scripts are unwound first, so that the totals are those of
 * the output that was kept.
 */
public final class RunEnding {
  private final Interp interp;
  private @Nullable Runnable pending;
  private boolean ending;

  private RunEnding(Interp interp) {
    this.interp = interp;
  }

  public static RunEnding of(Interp interp) {
    return interp.attachment(RunEnding.class, RunEnding::new);
  }

  /**
   * Unwinds the interpreter, unless the run is ending already: signals often come in pairs, as from
   * {@code timeout}, and the second must not spoil the totals.
   *
   * @param notice goes to standard error first
   */
  public void interrupt(String notice, String cause, int status) {
    if (ending) {
      return;
    }
    ending = true;
    pending =
        () -> {
          if (!notice.isEmpty()) {
            interp.call(TclCommand.SEND_ERROR, notice);
          }
          interp.call(Proc.CLONE_OUTPUT, "ERROR: " + Interruption.MESSAGE + cause);
          interp.globals().set(Global.EXIT_STATUS, status);
          interp.call(Proc.LOG_AND_EXIT);
        };
    throw new ExitRequest(status);
  }

  public boolean wasInterrupted() {
    return ending;
  }

  /** Whether an interruption is unwinding the interpreter. */
  public boolean isPending() {
    return pending != null;
  }

  /** Writes the interruption and the totals, and exits. Without an interruption it does nothing. */
  public void complete() {
    Runnable rest = pending;
    pending = null;
    if (rest != null) {
      rest.run();
    }
  }
}
