package org.jruntest.report.ci;

import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Place;

/**
 * A result with all that a report says about it.
 *
 * @param pass the name of its {@code MULTIPASS} pass, or empty
 * @param excused whether it would fail the run, but the baseline lists it
 * @param attempts more than 1 if it is flaky
 * @param log its part of the log if the outcome is one that fails a run, and otherwise empty
 */
public record TestRecord(
    Place place,
    String pass,
    Outcome outcome,
    String name,
    long nanos,
    boolean excused,
    int attempts,
    String log) {
  public boolean failsRun() {
    return outcome.failsRun() && !excused;
  }

  /** The name as the summary gives it. */
  public String title() {
    return Event.Result.title(pass, name);
  }

  public String line() {
    return outcome + ": " + title();
  }
}
