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
}
