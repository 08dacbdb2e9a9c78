package org.jruntest.report;

/** Receives a run's events in order, from one thread at a time. */
@FunctionalInterface
public interface Listener {
  /**
   * Handles the event before it returns, so that nothing is lost if the process is killed.
   *
   * @throws ReportException if its output cannot be written
   */
  void on(Event event);

  /** Makes a listener safe for several threads. */
  static Listener oneAtATime(Listener listener) {
    Object turn = new Object();
    return event -> {
      synchronized (turn) {
        listener.on(event);
      }
    };
  }
}
