package org.jruntest.run.options;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;

/** One of several fixed, disjoint shares of a run, numbered from 1. */
public record Shard(int number, int count, boolean marked) {
  /** The share of a run that is not sharded. */
  public static final Shard WHOLE = new Shard(1, 1, false);

  /**
   * Reads {@code K/N}, {@code auto} or {@code auto/N}. The last two take the number, and unless it
   * is given the count, from the {@link Scheduler}.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static Shard parse(String text, Map<String, String> environment) {
    String[] fields = text.split("/", -1);
    if (fields.length == 2 && !fields[0].equals("auto")) {
      return checked(number(fields[0]), number(fields[1]));
    } else if (fields.length > 2 || !fields[0].equals("auto")) {
      throw new IllegalArgumentException("expected K/N, such as 2/8, or auto");
    }
    return new Scheduler(environment, fields.length == 2 ? number(fields[1]) : null).shard();
  }

  static int number(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a whole number", e);
    }
  }

  static Shard checked(int number, int count) {
    if (number < 1 || number > count) {
      throw new IllegalArgumentException(
          "there is no shard " + number + " of " + count + "; shards are numbered from 1");
    }
    return new Shard(number, count, true);
  }

  /** Whether this shard runs what is dealt at the given turn. */
  public boolean owns(long turn) {
    return turn % count == number - 1;
  }

  /** Writes the mark to the summary and the log, if the run is sharded. */
  public void mark(Listener part, ShardMark mark) {
    if (marked) {
      byte[] line = (mark + "\n").getBytes(StandardCharsets.US_ASCII);
      part.on(new Event.Text(Destination.SUMMARY, line));
      part.on(new Event.Text(Destination.LOG, line));
    }
  }
}
