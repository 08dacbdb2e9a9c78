package org.jruntest.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A line in a shard's {@code .sum} and {@code .log} that tells {@code dejagnu merge} where the text
 * after it belongs. The numbers of a part are its variant, script and pick.
 */
public record ShardMark(Kind kind, List<Integer> numbers) {
  /** The version of the marks; the first number of the {@link Kind#START} mark. */
  public static final int FORMAT = 2;

  public static final String PREFIX = "Shard mark: ";

  /** Starts each line of the record of what a shard's scripts used, which is in Base64. */
  public static final String STATE = PREFIX + "state ";

  private static final int STATE_LINE = 960;

  public static final ShardMark CONTEXT = new ShardMark(Kind.CONTEXT, List.of());
  public static final ShardMark ERROR = new ShardMark(Kind.ERROR, List.of());
  public static final ShardMark FINISHED = new ShardMark(Kind.FINISHED, List.of());

  private static final int LAST = Integer.MAX_VALUE;

  /** What the text after a mark is. */
  public enum Kind {
    /** Follows the heading, and gives the format, the shard's number and the count of shards. */
    START,
    /** Text that only this shard has. */
    PART,
    /** Text that every shard has, such as a board's set-up. */
    COMMON,
    /** A summary, whose totals add up over the shards. */
    TOTALS,
    /** Repeats another shard's text for the reader's sake. */
    CONTEXT,
    /** A Tcl error ended the script in the part before. */
    ERROR,
    /** Gives the number of files that a script picked, on which the shards must agree. */
    PICKS,
    /** The shard ran to its end. */
    FINISHED
  }

  public static ShardMark start(int number, int count) {
    return new ShardMark(Kind.START, List.of(FORMAT, number, count));
  }

  public static ShardMark part(int variant, int script, int pick) {
    return new ShardMark(Kind.PART, List.of(variant, script, pick));
  }

  public static ShardMark common(int variant, int script) {
    return new ShardMark(Kind.COMMON, List.of(variant, script, 0));
  }

  public static ShardMark endOfVariant(int variant) {
    return common(variant, LAST - 1);
  }

  public static ShardMark totalsOfVariant(int variant) {
    return new ShardMark(Kind.TOTALS, List.of(variant, LAST, 0));
  }

  public static ShardMark totalsOfRun() {
    return totalsOfVariant(LAST);
  }

  public static ShardMark picks(int variant, int script, int count) {
    return new ShardMark(Kind.PICKS, List.of(variant, script, count));
  }

  public static String stateLines(byte[] state) {

    String text = Base64.getEncoder().encodeToString(state);
    StringBuilder lines = new StringBuilder();
    for (int at = 0; at < text.length(); at += STATE_LINE) {
      lines.append(STATE).append(text, at, Math.min(text.length(), at + STATE_LINE)).append('\n');
    }
    return lines.toString();
  }

  /** Orders the numbers of marks as the serial run does. */
  public static int compare(List<Integer> a, List<Integer> b) {
    return Arrays.compare(a.toArray(new Integer[0]), b.toArray(new Integer[0]));
  }

  /** The mark that the text, which starts with the prefix, is; else null. */
  public static @Nullable ShardMark parse(String text) {
    Matcher fields =
        Pattern.compile(
                PREFIX
                    + "(?:(start|part|common|totals|picks) (\\d{1,10}) (\\d{1,10}) (\\d{1,10})|(context|error|finished))\\s*")
            .matcher(text);
    if (!fields.matches()) {
      return null;
    } else if (fields.group(1) == null) {
      return new ShardMark(kindNamed(fields.group(5)), List.of());
    }
    return new ShardMark(
        kindNamed(fields.group(1)),
        IntStream.rangeClosed(2, 4)
            .mapToObj(group -> (int) Long.parseLong(fields.group(group)))
            .toList());
  }

  private static Kind kindNamed(String word) {
    return Kind.valueOf(word.toUpperCase(Locale.ROOT));
  }

  @Override
  public String toString() {
    StringBuilder line = new StringBuilder(PREFIX).append(kind.name().toLowerCase(Locale.ROOT));
    numbers.forEach(number -> line.append(' ').append(number));
    return line.toString();
  }
}
