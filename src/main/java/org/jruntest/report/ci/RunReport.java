package org.jruntest.report.ci;

import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;

/** Follows a run in the order of its summary. Every text that it gets is valid Unicode. */
public interface RunReport {
  /** The place has no script. */
  default void variantStarted(Place place) {}

  default void scriptStarted(Place place) {}

  default void test(TestRecord test) {}

  /** Comes before the results of the attempt that counts, which may give the test another name. */
  default void flaky(Place place, String name, int attempts) {}

  /** The first line of an {@code ERROR:} message, without that label. */
  default void error(Place place, String message) {}

  default void scriptFinished(Place place) {}

  default void variantFinished(Place place) {}

  /** After the last variant: a reason to fail the run that no single result gives. */
  default void objection(TestId test, String reason) {}

  /** The last call, however the run ended. */
  default void runFinished(int status) {}
}
