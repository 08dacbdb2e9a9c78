package org.jruntest.report.ci;

import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Place;

/** The markup of one script's {@code testsuite} element, whose start tag is known last. */
final class JunitSuite {
  private static final int MOST_NOTE_CHARACTERS = 32 << 10;

  private final Place place;
  private final String name;
  private final StringBuilder notes = new StringBuilder();
  private int tests;
  private int failures;
  private int errors;
  private int skipped;
  private long nanos;

  JunitSuite(Place place) {
    this.place = place;
    this.name = (place.variant() + " " + place.scriptInSuite()).strip();
  }

  boolean isFor(Place other) {
    return place.equals(other);
  }

  /** Counts the test, and returns its element. */
  String add(TestRecord test) {
    tests++;
    nanos += test.nanos();
    String start =
        Markup.open(
            "testcase", "classname", name, "name", test.title(), "time", Seconds.of(test.nanos()));
    String verdict = verdict(test) + flakiness(test);
    return "    " + start + (verdict.isEmpty() ? "/>\n" : ">" + verdict + "</testcase>\n");
  }

  private String verdict(TestRecord test) {
    Outcome outcome = test.outcome();
    if (outcome == Outcome.PASS) {
      return "";
    } else if (!test.failsRun()) {
      skipped++;
      return Markup.element(
          "skipped", "", "message", outcome + (test.excused() ? ", which the baseline lists" : ""));
    }
    boolean isError = outcome == Outcome.UNRESOLVED;
    if (isError) {
      errors++;
    } else {
      failures++;
    }
    return Markup.element(
        isError ? "error" : "failure",
        test.log().replace("\r\n", "\n"),
        "type",
        outcome,
        "message",
        test.line());
  }

  private static String flakiness(TestRecord test) {
    return test.attempts() == 1
        ? ""
        : Markup.element(
            "flakyFailure", "", "type", "FLAKY", "message", "passed on attempt " + test.attempts());
  }

  void note(String line) {
    if (notes.length() < MOST_NOTE_CHARACTERS) {
      notes.append(line).append('\n');
    }
  }

  String start() {
    return "  "
        + Markup.open(
            "testsuite",
            "name",
            name,
            "tests",
            tests,
            "failures",
            failures,
            "errors",
            errors,
            "skipped",
            skipped,
            "time",
            Seconds.of(nanos))
        + ">\n";
  }

  String end() {
    return (notes.isEmpty() ? "" : "    " + Markup.element("system-err", notes.toString()) + "\n")
        + "  </testsuite>\n";
  }
}
