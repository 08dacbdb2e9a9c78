package org.jruntest.report.ci;

import java.util.Arrays;
import org.jruntest.report.summary.Place;

/** The markup of one script's {@code testsuite} element, whose start tag is known last. */
final class JunitSuite {
  private static final int MOST_NOTE_CHARACTERS = 32 << 10;

  final Place place;
  final String className;

  private final StringBuilder notes = new StringBuilder();
  private final int[] counts = new int[JunitCase.Kind.values().length];
  private long nanos;

  JunitSuite(Place place) {
    this.place = place;
    this.className = JunitNames.classOf(place);
  }

  void count(JunitCase test) {
    counts[test.kind().ordinal()]++;
    nanos += test.nanos();
  }

  boolean isEmpty() {
    return tests() == 0 && notes.isEmpty();
  }

  private int tests() {
    return Arrays.stream(counts).sum();
  }

  boolean takesNotes() {
    return notes.length() < MOST_NOTE_CHARACTERS;
  }

  void note(String line) {
    notes.append(line).append('\n');
  }

  String start() {
    return "  "
        + Markup.open(
            "testsuite",
            "name",
            (place.variant() + " " + place.scriptInSuite()).strip(),
            "tests",
            tests(),
            "failures",
            counts[JunitCase.Kind.FAILURE.ordinal()],
            "errors",
            counts[JunitCase.Kind.ERROR.ordinal()],
            "skipped",
            counts[JunitCase.Kind.SKIPPED.ordinal()],
            "time",
            Seconds.of(nanos))
        + ">\n";
  }

  String end() {
    return (notes.isEmpty() ? "" : "    " + Markup.element("system-err", notes.toString()) + "\n")
        + "  </testsuite>\n";
  }
}
