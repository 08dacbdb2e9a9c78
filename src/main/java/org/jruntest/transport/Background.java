package org.jruntest.transport;

import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** Threads that move bytes, so that the caller's own waits can have a limit. */
public final class Background {
  /** Work on a stream. */
  @FunctionalInterface
  public interface Transfer {
    void run() throws IOException;
  }

  private static final int BRIEF_MILLIS = 1000;

  private Background() {}

  public static Thread start(String name, Transfer transfer) {
    Thread thread = new Thread(() -> quietly(transfer), "transport: " + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /**
   * Does work that has no time limit of its own. If this throws for any other reason than the
   * work's, the caller must close the connection, which ends the work.
   */
  public static void within(TimeLimit limit, Transfer transfer) throws IOException {
    within(limit, transfer, () -> true);
  }

  /** The same, for work that may go on waiting when its connection has gone. */
  public static void within(TimeLimit limit, Transfer transfer, BooleanSupplier isConnected)
      throws IOException {
    FutureTask<Boolean> task =
        new FutureTask<>(
            () -> {
              transfer.run();
              return true;
            });
    start("copy", task::run);
    while (!isDone(task, limit.sliceMillis())) {
      limit.check();
      if (!isConnected.getAsBoolean() && !isDone(task, limit.sliceMillis())) {
        throw new EOFException("the connection was lost");
      }
    }
  }

  private static boolean isDone(Future<Boolean> task, int millis) throws IOException {
    try {
      return task.get(millis, TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      // Libraries throw unchecked exceptions when a connection goes down under them.
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException("the connection failed", e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Does the last work on a connection, and leaves it behind if a dead board holds it up. */
  public static void briefly(Transfer transfer) {
    try {
      start("close", transfer).join(BRIEF_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Does the work on this thread, for which a connection that is gone is no news. */
  public static void quietly(Transfer transfer) {
    try {
      transfer.run();
    } catch (IOException connectionIsGone) {
      // Whoever reads from the connection finds its end, and reports that.
    }
  }
}
