package org.jruntest.report.repro;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;

/**
 * The lines after a result in the log that say how to repeat it. Each is the {@link #MARK}, a
 * keyword and values, with tabs between them. What was sent to a program is written once for each
 * script, and later notes add to it. A step has the environment of the one before it unless it
 * gives its own.
 */
public final class ReproNotes {
  /** The number is the format's version. */
  private static final String MARK = "repro/1\t";

  private static final byte[] MARK_BYTES = MARK.getBytes(StandardCharsets.US_ASCII);
  private static final Pattern ESCAPE = Pattern.compile("\\\\([nr\\\\]|u\\p{XDigit}{4})");
  private static final int SENDS_PER_LINE = 50;

  static final String RERUN = "runtest";
  static final String REMARK = "remark";
  static final String ENVIRONMENT = "env";
  static final String OUTPUT = "output";
  static final String SENT = "sent";
  static final String CUT = "cut";

  /** A program's number in this script's notes, and how many of its inputs they have. */
  private record Written(int number, int count) {}

  private final Map<Step, Written> written = new HashMap<>();
  private final UnaryOperator<String> asName;

  /** For one script. The operator gives a step's text as {@link LooseUtf8#name} would. */
  public ReproNotes(UnaryOperator<String> asName) {
    this.asName = asName;
  }

  public static boolean isNote(String line) {
    return line.startsWith(MARK);
  }

  /** Whether the text is one result's notes. */
  public static boolean areIn(Event.Text text) {
    byte[] bytes = text.bytes();
    return Arrays.equals(
        bytes, 0, Math.min(bytes.length, MARK_BYTES.length), MARK_BYTES, 0, MARK_BYTES.length);
  }

  public Event.Text write(Repro repro) {
    StringBuilder out = new StringBuilder();
    line(out, RERUN, List.of(repro.directory()), repro.rerun());
    repro.remarks().forEach(remark -> line(out, REMARK, List.of(remark), List.of()));
    List<String> environment = List.of();
    for (Step step : repro.steps()) {
      line(out, keywordOf(step.kind), List.of(step.directory), step.words);
      if (!step.environment.equals(environment)) {
        environment = step.environment;
        line(out, ENVIRONMENT, List.of(), step.environment);
      }
      if (!step.output.isEmpty()) {
        line(out, OUTPUT, List.of(), List.of(step.output));
      }
      if (!step.sent.isEmpty()) {
        writeInput(out, step);
      }
      if (step.inputIsCut) {
        line(out, CUT, List.of(), List.of());
      }
    }
    return new Event.Text(Destination.LOG, out.toString().getBytes(StandardCharsets.UTF_8));
  }

  static String keywordOf(Step.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private void writeInput(StringBuilder out, Step step) {
    Written before = written.getOrDefault(step, new Written(written.size() + 1, 0));
    int done = before.count();
    do {
      int end = Math.min(step.sent.size(), done + SENDS_PER_LINE);
      line(
          out,
          SENT,
          List.of(Integer.toString(before.number()), Integer.toString(done)),
          step.sent.subList(done, end));
      done = end;
    } while (done < step.sent.size());
    written.put(step, new Written(before.number(), done));
  }

  private void line(StringBuilder out, String keyword, List<String> first, List<String> rest) {
    out.append(MARK).append(keyword);
    Stream.concat(first.stream(), rest.stream())
        .forEach(value -> escape(out.append('\t'), asName.apply(value)));
    out.append('\n');
  }

  private static void escape(StringBuilder out, String value) {
    for (int code : value.codePoints().toArray()) {
      switch (code) {
        case '\\' -> out.append("\\\\");
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        default -> {
          if (Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE) {
            out.append("\\u").append(HexFormat.of().toHexDigits((char) code));
          } else {
            out.appendCodePoint(code);
          }
        }
      }
    }
  }

  /** The keyword and the values of a note. */
  static List<String> fields(String note) {
    return Arrays.stream(note.substring(MARK.length()).split("\t", -1))
        .map(ReproNotes::unescape)
        .toList();
  }

  private static String unescape(String field) {
    return ESCAPE
        .matcher(field)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    switch (escape.group(1)) {
                      case "n" -> "\n";
                      case "r" -> "\r";
                      case "\\" -> "\\";
                      default ->
                          Character.toString(HexFormat.fromHexDigits(escape.group(1).substring(1)));
                    }));
  }
}
