package org.jruntest.run.engine.work;

import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.run.options.Jobserver;
import org.jspecify.annotations.Nullable;

/**
 * The tokens that the run has from make's jobserver. The first worker needs none. Without a
 * jobserver there is always another. Any thread may use this.
 */
public final class JobTokens implements AutoCloseable {
  /** How often a worker that wants a token looks for one. */
  public static final int POLL_MILLIS = 50;

  private final @Nullable Descriptor pipe;

  /** Make wants the same bytes back. */
  private final Deque<Byte> held = new ArrayDeque<>();

  /** For a JVM that ends without unwinding the run, as at a signal that nothing traps. */
  private final Thread atExit = new Thread(this::stop, "jobserver");

  private boolean stopped;

  private JobTokens(@Nullable Descriptor pipe) {
    this.pipe = pipe;
    if (pipe != null) {
      Runtime.getRuntime().addShutdownHook(atExit);
    }
  }

  static JobTokens from(@Nullable Jobserver server, RunContext run) {
    if (server == null) {
      return new JobTokens(null);
    }
    String obstacle = "make has not passed it on. Put \"+\" before the recipe's line";
    if (server.path() != null) {
      try {
        // Opened anew, because the inherited descriptors share their blocking mode with make's.
        return new JobTokens(
            Descriptor.open(
                server.path().getBytes(StandardCharsets.UTF_8),
                OpenFlags.READ_WRITE | OpenFlags.NON_BLOCKING,
                0));
      } catch (PosixException e) {
        obstacle = e.getMessage();
      }
    }
    run.warn(
        "there is one worker, since the jobserver in MAKEFLAGS cannot be used: " + obstacle + ".");
    JobTokens none = new JobTokens(null);
    none.stop();
    return none;
  }

  public boolean areLimited() {
    return pipe != null;
  }

  /** Takes a token if one is free now. */
  public synchronized boolean tryTake() {
    if (stopped || pipe == null) {
      return !stopped;
    }
    byte[] token = new byte[1];
    return pipe.read(token, 0, 1) == 1 && held.add(token[0]);
  }

  public synchronized void giveBack() {
    if (pipe != null && !held.isEmpty()) {
      pipe.write(new byte[] {held.removeLast()});
    }
  }

  /** Tells whether the run now has at least so many. */
  public synchronized boolean tryToHold(int count) {
    while (held.size() < count) {
      if (!tryTake()) {
        return false;
      } else if (pipe == null) {
        break;
      }
    }
    return true;
  }

  public synchronized void keepAtMost(int count) {
    while (held.size() > Math.max(0, count)) {
      giveBack();
    }
  }

  private synchronized void stop() {
    stopped = true;
    keepAtMost(0);
  }

  @Override
  public void close() {
    stop();
    if (pipe != null) {
      pipe.close();
      try {
        Runtime.getRuntime().removeShutdownHook(atExit);
      } catch (IllegalStateException exiting) {
        // The hook finds nothing left to give back.
      }
    }
  }
}
