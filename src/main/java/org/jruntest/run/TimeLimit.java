package org.jruntest.run;

import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.process.Offspring;

/** Enforces {@code --script-timeout} on one step of a script. */
final class TimeLimit {
  /** Unwinds the interpreter. It is no Tcl error, so no script can catch it. */
  private static final class Expired extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Expired() {
      super("script timeout", null, false, false);
    }
  }

  private final Interp interp;
  private final Offspring offspring;
  private boolean running;

  TimeLimit(Interp interp) {
    this.interp = interp;
    this.offspring = Offspring.of(interp);
  }

  /** Runs the step, and returns false if it was stopped, with the processes that it started. */
  boolean allows(Runnable step, int seconds) {
    Timer timer = new Timer("script timeout", true);
    timer.schedule(alarm(EventLoop.of(interp)), TimeUnit.SECONDS.toMillis(seconds));
    offspring.beginRecord();
    running = true;
    try {
      step.run();
      return true;
    } catch (Expired e) {
      return false;
    } finally {
      running = false;
      timer.cancel();
      offspring.dropRecord();
    }
  }

  private TimerTask alarm(EventLoop loop) {
    return new TimerTask() {
      @Override
      public void run() {
        interp.interrupt(unused -> expire());
        loop.wake();
      }
    };
  }

  /** The processes end first, while they are still the parents of theirs. */
  private void expire() {
    if (running) {
      offspring.endAll();
      throw new Expired();
    }
  }
}
