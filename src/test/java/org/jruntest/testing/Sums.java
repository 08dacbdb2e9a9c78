package org.jruntest.testing;

/** Makes and tidies the text of summary files. */
public final class Sums {
  private Sums() {}

  /** A whole summary of the tool {@code cc}, whose lines start in one script on {@code unix}. */
  public static String of(String... lines) {
    return cutOff(lines) + "\n\t\t=== cc Summary ===\n\n";
  }

  /** The same, from a run that did not finish. */
  public static String cutOff(String... lines) {
    return "Test run by tester on Tue Mar  3 10:00:00 2026\n\n\t\t=== cc tests ===\n\nRunning target unix\n"
        + script("a")
        + "\n"
        + String.join("\n", lines)
        + "\n";
  }

  /** A result file's text without the dates and durations, which differ between runs. */
  public static String withoutTimes(String text) {
    return text.replaceAll("(Test run by|runtest completed at|completed in) .*", "");
  }

  /** The line that starts the script {@code cc.dg/NAME.exp}. */
  public static String script(String name) {
    return "Running /src/testsuite/cc.dg/" + name + ".exp ...";
  }
}
