package org.jruntest.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.TextLines;
import org.jruntest.report.file.UserFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code .sum} file of any DejaGnu as a stream, also one that was merged or joined from
 * several. A {@code .log} file has the same lines among others, and can be read too.
 */
public final class SummaryReader {
  private static final Outcome[] OUTCOMES = Outcome.values();
  private static final int LONGEST_HEADER = 8;
  private static final String VARIANT = "Running target ";
  private static final String SCRIPT = "Running ";
  private static final String SCRIPT_END = " ...";
  private static final Pattern HEADING =
      Pattern.compile("\\s*=== (\\S*) ?(tests|Summary|Summary for .*) ===");
  private static final Pattern TOTAL = Pattern.compile("# of ([a-z ]*[a-z])\\s+(\\d{1,9})");

  private final SummaryListener listener;
  private final List<String> header = new ArrayList<>();
  private final Counts counted = new Counts();
  private final Counts stated = new Counts();
  private final Completeness completeness = new Completeness();
  private Place place = new Place("", "", "");
  private Part part = Part.HEADER;

  private enum Part {
    HEADER,
    SCHEDULE,
    TESTS,
    VARIANT_TOTALS,
    FINAL_TOTALS
  }

  private SummaryReader(SummaryListener listener) {
    this.listener = listener;
  }

  /**
   * Hands the file's lines to the listener.
   *
   * @throws FileException if the file cannot be read
   */
  public static Summary read(UserFile file, SummaryListener listener) {
    SummaryReader reader = new SummaryReader(listener);
    TextLines.read(file, reader::accept);
    return new Summary(
        file,
        List.copyOf(reader.header),
        reader.counted,
        reader.stated,
        reader.completeness.defect(reader.counted, reader.stated));
  }

  /** Reads a summary as it is written: the result takes its text in pieces of any length. */
  public static Consumer<byte[]> following(SummaryListener listener) {
    return TextLines.splitter(new SummaryReader(listener)::accept);
  }

  private void accept(String line) {
    if (readResult(line) || readMessage(line)) {
      return;
    }
    String trimmed = line.stripTrailing();
    if (!(readStart(trimmed)
        || readHeading(trimmed)
        || readTotal(trimmed)
        || readSchedule(trimmed))) {
      if (part == Part.HEADER && !trimmed.isEmpty() && header.size() < LONGEST_HEADER) {
        header.add(trimmed);
        completeness.textSeen();
      }
      listener.text(place, line);
    }
  }

  private boolean readResult(String line) {
    for (Outcome outcome : OUTCOMES) {
      String name = labelled(line, outcome.name());
      if (name != null) {
        counted.add(outcome, 1);
        listener.result(place, outcome, name);
        return true;
      }
    }
    return false;
  }

  private boolean readMessage(String line) {
    String error = labelled(line, "ERROR");
    String warning = labelled(line, "WARNING");
    if (error != null) {
      completeness.errorSeen(error);
      listener.error(place, error);
    } else if (warning != null) {
      listener.warning(place, warning);
    }
    return error != null || warning != null;
  }

  /** What follows the label and its colon, or null if the line does not start with them. */
  private static @Nullable String labelled(String line, String label) {
    int colon = label.length();
    if (line.length() <= colon || line.charAt(colon) != ':' || !line.startsWith(label)) {
      return null;
    }
    int start = colon + 1;
    while (start < line.length() && Character.isWhitespace(line.charAt(start))) {
      start++;
    }
    return line.substring(start).stripTrailing();
  }

  private boolean readStart(String line) {
    if (line.startsWith(VARIANT)) {
      place = new Place(place.tool(), line.substring(VARIANT.length()).strip(), "");
      completeness.variantStarted(place.variant());
      listener.variant(place);
    } else if (line.startsWith(SCRIPT) && line.endsWith(".exp" + SCRIPT_END)) {
      String script = line.substring(SCRIPT.length(), line.length() - SCRIPT_END.length());
      place = new Place(place.tool(), place.variant(), script);
      listener.script(place);
    } else {
      return false;
    }
    part = Part.TESTS;
    return true;
  }

  private boolean readHeading(String line) {
    if (!line.endsWith(" ===")) {
      return false;
    }
    Matcher heading = HEADING.matcher(line);
    if (!heading.matches()) {
      return false;
    }
    switch (heading.group(2)) {
      case "tests" -> {
        place = new Place(heading.group(1), "", "");
        part = Part.TESTS;
        completeness.runStarted();
      }
      case "Summary" -> {
        part = Part.FINAL_TOTALS;
        completeness.runEnded();
      }
      default -> part = Part.VARIANT_TOTALS;
    }
    return true;
  }

  private boolean readTotal(String line) {
    if (!line.startsWith("# of ")) {
      return false;
    }
    Matcher total = TOTAL.matcher(line);
    if (part == Part.FINAL_TOTALS && total.matches()) {
      for (Outcome outcome : OUTCOMES) {
        if (outcome.description().equals(total.group(1))) {
          stated.add(outcome, Integer.parseInt(total.group(2)));
        }
      }
    }
    return part == Part.FINAL_TOTALS || part == Part.VARIANT_TOTALS;
  }

  private boolean readSchedule(String line) {
    if (line.equals("Schedule of variations:")) {
      part = Part.SCHEDULE;
    } else if (part == Part.SCHEDULE && (line.startsWith(" ") || line.startsWith("\t"))) {
      completeness.variantScheduled(line.strip());
    } else if (part == Part.SCHEDULE) {
      part = Part.TESTS;
    }
    return part == Part.SCHEDULE;
  }
}
