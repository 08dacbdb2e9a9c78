package org.jruntest.report.terminal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.WindowSize;

/** Redraws the progress line on a thread of its own, until it is closed. */
public final class Ticker implements AutoCloseable {
  private static final int PERIOD_MILLIS = 200;
  private static final int USUAL_COLUMNS = 80;

  private final CountDownLatch closed = new CountDownLatch(1);
  private final Screen screen;
  private final Progress progress;

  public Ticker(Screen screen, Progress progress) {
    this.screen = screen;
    this.progress = progress;
    Thread thread = new Thread(this::tick, "progress");
    thread.setDaemon(true);
    thread.start();
  }

  private void tick() {
    try {
      while (!closed.await(PERIOD_MILLIS, TimeUnit.MILLISECONDS)) {
        // Some terminals wrap as soon as the last column is written.
        draw(progress.line(columns() - 1));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw(String line) {
    if (closed.getCount() > 0) {
      screen.showStatus(line);
    }
  }

  private static int columns() {
    try {
      int columns = WindowSize.of(Descriptor.of(1)).columns();
      return columns > 0 ? columns : USUAL_COLUMNS;
    } catch (PosixException hungUp) {
      return USUAL_COLUMNS;
    }
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    screen.showStatus("");
  }
}
