package org.jruntest.posix;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * SIGHUP, where the launcher has it both ignored and blocked in every thread. Children can then
 * inherit that it is ignored, which {@code posix_spawn} cannot arrange otherwise; and since it is
 * blocked, it stays pending until it is fetched here.
 */
public final class Hangups {
  static final boolean ARE_HELD = Boolean.getBoolean("jruntest.hangups");

  /** The JVM's exit waits for a thread that is in a system call, so this one asks and sleeps. */
  private static final int INTERVAL_MILLIS = 50;

  private static final int SHELL_STATUS = 129;

  private static final AtomicReference<Runnable> ACTION = new AtomicReference<>(Hangups::exit);

  private Hangups() {}

  /** From now on a hangup takes effect. */
  public static void receive() {
    if (ARE_HELD) {
      Thread thread = new Thread(Hangups::watch, "hangups");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Null ends the process at a hangup. */
  static void handle(@Nullable Runnable action) {
    ACTION.set(action == null ? Hangups::exit : action);
  }

  private static void exit() {
    System.exit(SHELL_STATUS);
  }

  private static void watch() {
    long[] wanted = SignalSets.toNative(SignalSets.of(Signal.SIGHUP));
    long[] noTime = new long[2];
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(INTERVAL_MILLIS));

      if (ProcessCalls.sigtimedwait(wanted, null, noTime) > 0) {
        Objects.requireNonNull(ACTION.get()).run();
      }
    }
  }
}
