package org.jruntest.run.script;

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
  private long earlierProcesses;

  TimeLimit(Interp interp) {
    this.interp = interp;
    this.offspring = Offspring.of(interp);
  }

  /** Runs the step, and returns false if it was stopped, with the processes that it started. */
  boolean allows(Runnable step, int seconds) {
    Timer timer = new Timer("script timeout", true);
    timer.schedule(alarm(EventLoop.of(interp)), TimeUnit.SECONDS.toMillis(seconds));
    earlierProcesses = offspring.count();
    running = true;
    try {
      step.run();
      return true;
    } catch (Expired e) {
      return false;
    } finally {
      running = false;
      timer.cancel();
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
      offspring.endAfter(earlierProcesses);
      throw new Expired();
    }
  }
}
