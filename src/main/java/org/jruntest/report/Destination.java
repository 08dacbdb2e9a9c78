package org.jruntest.report;

/** Where a run's text goes. */
public enum Destination {
  SUMMARY,
  LOG,
  XML,
  STANDARD_OUTPUT,
  STANDARD_ERROR
}
