package org.jruntest.report.ci;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import org.jruntest.report.Event;
import org.jruntest.report.summary.Place;
import org.jspecify.annotations.Nullable;

/** Writes JUnit XML as Jenkins and GitLab read it, with a suite for each variant and script. */
public final class JunitReport implements RunReport {
  private final Writer output;
  private final HeldText cases = new HeldText();
  private @Nullable JunitSuite suite;

  /** The writer is closed when the run finishes. */
  public JunitReport(Writer output, String tool) {
    this.output = output;
    write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + Markup.open("testsuites", "name", tool)
            + ">\n");
  }

  @Override
  public void scriptStarted(Place place) {
    endSuite();
    suite = new JunitSuite(place);
  }

  @Override
  public void test(TestRecord test) {
    cases.append(suiteFor(test.place()).add(test));
  }

  @Override
  public void flaky(Place place, String name, int attempts) {
    suiteFor(place).note(new Event.Flaky(name, attempts).notice());
  }

  @Override
  public void error(Place place, String message) {
    suiteFor(place).note("ERROR: " + message);
  }

  @Override
  public void runFinished(int status) {
    try (output) {
      endSuite();
      write("</testsuites>\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What is reported between scripts gets a suite too. */
  private JunitSuite suiteFor(Place place) {
    if (suite == null || !suite.isFor(place)) {
      scriptStarted(place);
    }
    return Objects.requireNonNull(suite);
  }

  private void endSuite() {
    JunitSuite ended = suite;
    suite = null;
    if (ended != null) {
      try {
        output.write(ended.start());
        cases.moveTo(output);
        output.write(ended.end());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void write(String markup) {
    try {
      output.write(markup);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
