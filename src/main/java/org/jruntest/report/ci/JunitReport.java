package org.jruntest.report.ci;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jruntest.report.Event;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/** Writes JUnit XML as Jenkins and GitLab read it, with a suite for each variant and script. */
public final class JunitReport implements RunReport {
  /** Room for what a suite's tags gain as it fills: digits, and the element of its notes. */
  private static final int TAG_GROWTH = 100;

  private static final String END = "</testsuites>\n";

  private final IntFunction<Writer> parts;
  private final String heading;
  private final boolean failuresOnly;
  private final long mostBytes;
  private final JunitNames names = new JunitNames();
  private final HeldText cases = new HeldText();
  private @Nullable JunitSuite suite;
  private Writer output;
  private int part = 1;

  /** At least what the present file will hold, if nothing is added. */
  private long bytes;

  /**
   * Opens the first file.
   *
   * @param parts opens the file with the given number, from 1; this report closes it
   * @param failuresOnly whether to leave out the tests that neither fail the run nor are flaky
   * @param mostBytes the size at which another file is begun
   */
  public JunitReport(IntFunction<Writer> parts, String tool, boolean failuresOnly, long mostBytes) {
    this.parts = parts;
    this.heading =
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + Markup.open("testsuites", "name", tool)
            + ">\n";
    this.failuresOnly = failuresOnly;
    this.mostBytes = mostBytes;
    this.output = parts.apply(part);
    beginFile();
  }

  @Override
  public void scriptStarted(Place place) {
    endSuite();
    JunitSuite started = new JunitSuite(place);
    if (bytes + sizeOfTags(started) > mostBytes) {
      nextFile();
    }
    bytes += sizeOfTags(started);
    suite = started;
  }

  @Override
  public void test(TestRecord test) {
    String className = suiteFor(test.place()).className;
    // A test that is left out still takes its number, so that the others keep theirs.
    String name = names.next(className, TestId.of(test.place(), test.title()));
    if (!failuresOnly || test.failsRun() || test.attempts() > 1) {
      add(test.place(), JunitCase.of(className, name, test));
    }
  }

  @Override
  public void objection(TestId test, String reason) {
    Place place = Place.inSuite(test.tool(), test.variant(), test.script());
    String className = suiteFor(place).className;
    add(place, JunitCase.objection(className, names.next(className, test), reason));
  }

  @Override
  public void flaky(Place place, String name, int attempts) {
    note(place, new Event.Flaky(name, attempts).notice());
  }

  @Override
  public void error(Place place, String message) {
    note(place, "ERROR: " + message);
  }

  @Override
  public void runFinished(int status) {
    endSuite();
    endFile();
  }

  private void add(Place place, JunitCase test) {
    suiteWithRoom(place, test.markup()).count(test);
    cases.append(test.markup());
  }

  private void note(Place place, String line) {
    if (suiteFor(place).takesNotes()) {
      suiteWithRoom(place, Markup.element("n", line)).note(line);
    }
  }

  /** What is reported between scripts gets a suite too. */
  private JunitSuite suiteFor(Place place) {
    if (suite == null || !suite.place.equals(place)) {
      scriptStarted(place);
    }
    return Objects.requireNonNull(suite);
  }

  /** A suite that does not fit goes on in the next file. */
  private JunitSuite suiteWithRoom(Place place, String markup) {
    int size = sizeOf(markup);
    if (bytes + size > mostBytes) {
      endSuite();
      nextFile();
    }
    JunitSuite open = suiteFor(place);
    bytes += size;
    return open;
  }

  private static int sizeOfTags(JunitSuite empty) {
    return sizeOf(empty.start() + empty.end()) + TAG_GROWTH;
  }

  private static int sizeOf(String markup) {
    return markup.getBytes(StandardCharsets.UTF_8).length;
  }

  private void endSuite() {
    JunitSuite ended = suite;
    suite = null;
    if (ended == null) {
      return;
    }
    if (failuresOnly && ended.isEmpty()) {
      bytes -= sizeOfTags(ended);
      return;
    }
    try {
      output.write(ended.start());
      cases.moveTo(output);
      output.write(ended.end());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void nextFile() {
    endFile();
    output = parts.apply(++part);
    beginFile();
  }

  private void beginFile() {
    bytes = sizeOf(heading + END);
    try {
      output.write(heading);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void endFile() {
    try (Writer ending = output) {
      ending.write(END);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
