package org.jruntest.transport;

import java.io.InterruptedIOException;
import org.jruntest.posix.Deadline;

/** How long an operation may take, and what its thread attends to while it waits. */
public final class TimeLimit {
  /** The time ran out. */
  public static final class Exceeded extends InterruptedIOException {
    private static final long serialVersionUID = 1;

    private Exceeded(int seconds) {
      super("no answer within " + seconds + " s");
    }
  }

  private static final int SLICE_MILLIS = 200;

  private final int seconds;
  private final Deadline deadline;
  private final Runnable whileWaiting;

  /**
   * Starts the clock.
   *
   * @param seconds negative for no limit
   * @param whileWaiting runs now and then, and may throw to abandon the operation
   */
  public TimeLimit(int seconds, Runnable whileWaiting) {
    this.seconds = seconds;
    this.deadline = Deadline.afterSeconds(seconds);
    this.whileWaiting = whileWaiting;
  }

  /** The limit of one step: this one, or the seconds from now if they end sooner. */
  public TimeLimit atMost(int stepSeconds) {
    TimeLimit step = restart(stepSeconds);
    return deadline.earlier(step.deadline) == deadline ? this : step;
  }

  /** A new limit, which may end after this one. */
  public TimeLimit restart(int newSeconds) {
    return new TimeLimit(newSeconds, whileWaiting);
  }

  /** The time left. It is always positive, since libraries take 0 for no limit. */
  public int millis() {
    int left = deadline.remainingMillis();
    return left < 0 ? Integer.MAX_VALUE : Math.max(1, left);
  }

  /** How long to wait before the next {@link #check}. */
  int sliceMillis() {
    return Math.min(millis(), SLICE_MILLIS);
  }

  public boolean hasPassed() {
    whileWaiting.run();
    return deadline.hasPassed();
  }

  void check() throws Exceeded {
    if (hasPassed()) {
      throw new Exceeded(seconds);
    }
  }
}
