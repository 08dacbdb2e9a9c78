package org.jruntest.run.watch;

import java.util.concurrent.atomic.AtomicLong;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.startup.RunEnding;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;

/** Ends a run, with its totals, at the result that reaches {@code --max-failures}. */
final class FailureLimit implements Listener {
  private final Interp interp;
  private final EventLoop loop;
  private final int limit;
  private final AtomicLong failures = new AtomicLong();

  /** The interpreter is the one that takes the run's signals. A limit of 0 is never reached. */
  FailureLimit(Interp interp, int limit) {
    this.interp = interp;
    this.loop = EventLoop.of(interp);
    this.limit = limit;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Result result
        && result.failsRun()
        && failures.incrementAndGet() == limit) {
      interp.interrupt(unused -> endRun());
      loop.wake();
    }
  }

  private void endRun() {
    RunEnding.of(interp).interrupt("", "--max-failures " + limit, Fatal.STATUS);
  }
}
