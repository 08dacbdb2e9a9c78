package org.jruntest.transport;

import java.io.IOException;

/** Threads that move bytes, so that the caller's own waits can have a limit. */
final class Background {
  /** Work on a stream. */
  @FunctionalInterface
  interface Transfer {
    void run() throws IOException;
  }

  private Background() {}

  static Thread start(String name, Transfer transfer) {
    Thread thread = new Thread(() -> quietly(transfer), "transport: " + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Does the work on this thread, for which a connection that is gone is no news. */
  static void quietly(Transfer transfer) {
    try {
      transfer.run();
    } catch (IOException connectionIsGone) {
      // Whoever reads from the connection finds its end, and reports that.
    }
  }
}
