package org.jruntest.report;

import java.util.function.Function;

/**
 * Something that happened in a run. Events are immutable, and replaying them in order to the
 * listeners gives the run's whole output.
 *
 * <p>A result's line is not implied by its {@link Result}. It comes first, as {@link Text}, because
 * suites may replace the procedures that write it.
 */
public sealed interface Event {
  /**
   * From now on the destination's text goes to the file. The path is absolute; the encoding is for
   * the path and for whatever text a listener makes itself.
   */
  record FileOpened(Destination destination, String path, Function<String, byte[]> encoding)
      implements Event {}

  /** Encoded text for one destination. Nobody may change the bytes. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too frequent to copy.
  record Text(Destination destination, byte[] bytes) implements Event {}

  /**
   * One test's outcome.
   *
   * @param dialogue what {@code expect} had last matched
   * @param pass the name of the {@code MULTIPASS} pass, or empty
   * @param nanos the time since the result before it, or since the start of the script
   * @param excused whether it would fail the run, but a baseline lists it
   */
  record Result(
      Outcome outcome,
      String name,
      String prmsId,
      String dialogue,
      String pass,
      long nanos,
      boolean excused)
      implements Event {
    /** A test's name as the summary gives it. */
    public static String title(String pass, String name) {
      return pass.isEmpty() ? name : pass + ": " + name;
    }

    public boolean failsRun() {
      return outcome.failsRun() && !excused;
    }
  }

  /**
   * The test had an unexpected result, but not in the last of so many attempts. It precedes that
   * attempt's results.
   */
  record Flaky(String name, int attempts) implements Event {
    public String notice() {
      return "FLAKY: " + name + " (passed on attempt " + attempts + ")";
    }
  }

  /** One line of a summary's totals. */
  record Total(Outcome outcome, String description, long count) implements Event {}

  /** A board with its options, such as {@code unix/-m32}, is about to be set up. */
  record VariantStarted(String variant) implements Event {}

  record VariantFinished(String variant) implements Event {}

  record ScriptStarted(String path) implements Event {}

  record ScriptFinished(String path) implements Event {}
}
