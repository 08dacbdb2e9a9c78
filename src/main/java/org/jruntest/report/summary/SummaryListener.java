package org.jruntest.report.summary;

import org.jruntest.report.Outcome;

/** Receives the lines of a summary, in order. One {@link Place} object serves a whole script. */
public interface SummaryListener {
  /** A test's result. The name has no blanks at its ends. */
  default void result(Place place, Outcome outcome, String name) {}

  /** The start of a variant; the place has no script. */
  default void variant(Place place) {}

  /** The start of a script. */
  default void script(Place place) {}

  /** The first line of an {@code ERROR:} message, without that label. */
  default void error(Place place, String message) {}

  /** The first line of a {@code WARNING:} message, without that label. */
  default void warning(Place place, String message) {}

  /** Any other line, apart from headings and totals. */
  default void text(Place place, String line) {}
}
