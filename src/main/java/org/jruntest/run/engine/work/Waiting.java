package org.jruntest.run.engine.work;

import java.util.function.BooleanSupplier;
import org.jruntest.tcl.eval.Interp;

/** Waits for other workers in a way that a signal or a time limit can end. */
public final class Waiting {
  private static final int RESPONSE_MILLIS = 50;

  private Waiting() {}

  /** The condition is tested under the monitor, which is notified when it may have changed. */
  public static void until(
      Interp interp, Object monitor, BooleanSupplier condition, Runnable meanwhile) {
    while (!holdsSoon(monitor, condition)) {
      interp.pollInterrupts();
      meanwhile.run();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  private static boolean holdsSoon(Object monitor, BooleanSupplier condition) {
    synchronized (monitor) {
      if (condition.getAsBoolean()) {
        return true;
      }
      try {
        monitor.wait(RESPONSE_MILLIS);
      } catch (InterruptedException e) {
        throw new IllegalStateException("nothing interrupts a worker's thread", e);
      }
      return condition.getAsBoolean();
    }
  }

  public static void forEnd(Thread thread) {
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
