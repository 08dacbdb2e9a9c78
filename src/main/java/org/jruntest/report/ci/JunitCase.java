package org.jruntest.report.ci;

import org.jruntest.report.Outcome;

/** The markup of one {@code testcase} element, and what it adds to the totals of its suite. */
record JunitCase(Kind kind, long nanos, String markup) {
  enum Kind {
    PASSED,
    SKIPPED,
    FAILURE,
    ERROR
  }

  static JunitCase of(String className, String name, TestRecord test) {
    Kind kind = kindOf(test);
    String verdict =
        switch (kind) {
          case PASSED -> "";
          case SKIPPED ->
              Markup.element(
                  "skipped",
                  "",
                  "message",
                  test.outcome() + (test.excused() ? ", which the baseline lists" : ""));
          case FAILURE, ERROR ->
              Markup.element(
                  kind == Kind.ERROR ? "error" : "failure",
                  test.log().replace("\r\n", "\n"),
                  "type",
                  test.outcome(),
                  "message",
                  test.line());
        };
    return new JunitCase(
        kind, test.nanos(), element(className, name, test.nanos(), verdict + flakiness(test)));
  }

  /** GitLab shows a failure's text, and Jenkins its message. */
  static JunitCase objection(String className, String name, String reason) {
    return new JunitCase(
        Kind.FAILURE,
        0,
        element(
            className,
            name,
            0,
            Markup.element("failure", reason, "type", "OBJECTION", "message", reason)));
  }

  private static Kind kindOf(TestRecord test) {
    if (test.failsRun()) {
      return test.outcome() == Outcome.UNRESOLVED ? Kind.ERROR : Kind.FAILURE;
    }
    return test.outcome() == Outcome.PASS ? Kind.PASSED : Kind.SKIPPED;
  }

  private static String flakiness(TestRecord test) {
    return test.attempts() == 1
        ? ""
        : Markup.element(
            "flakyFailure", "", "type", "FLAKY", "message", "passed on attempt " + test.attempts());
  }

  private static String element(String className, String name, long nanos, String content) {
    return "    "
        + Markup.open("testcase", "classname", className, "name", name, "time", Seconds.of(nanos))
        + (content.isEmpty() ? "/>\n" : ">" + content + "</testcase>\n");
  }
}
