package org.jruntest.run.options;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Function;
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
   * is given the count, from the variables of a Slurm, Kubernetes or GitLab job.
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
    Function<String, Integer> variable = name -> number(required(environment, name));
    Function<String, Integer> count =
        name -> fields.length == 2 ? number(fields[1]) : variable.apply(name);
    if (environment.containsKey("SLURM_ARRAY_TASK_ID")) {
      return checked(slurmPosition(environment), count.apply("SLURM_ARRAY_TASK_COUNT"));
    } else if (environment.containsKey("JOB_COMPLETION_INDEX")) {
      return checked(variable.apply("JOB_COMPLETION_INDEX") + 1, count.apply("JOB_COMPLETIONS"));
    } else if (environment.containsKey("CI_NODE_INDEX")) {
      return checked(variable.apply("CI_NODE_INDEX"), count.apply("CI_NODE_TOTAL"));
    }
    throw new IllegalArgumentException(
        "none of SLURM_ARRAY_TASK_ID, JOB_COMPLETION_INDEX and CI_NODE_INDEX is set");
  }

  /** An array may start at any index, and have a step. */
  private static int slurmPosition(Map<String, String> environment) {
    int offset =
        number(required(environment, "SLURM_ARRAY_TASK_ID"))
            - number(required(environment, "SLURM_ARRAY_TASK_MIN"));
    return offset / Math.max(1, number(environment.getOrDefault("SLURM_ARRAY_TASK_STEP", "1"))) + 1;
  }

  private static String required(Map<String, String> environment, String name) {
    String value = environment.get(name);
    if (value == null) {
      throw new IllegalArgumentException(
          name + " is not set; the number of shards can also be given, as in auto/8");
    }
    return value;
  }

  private static int number(String text) {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not a whole number", e);
    }
  }

  private static Shard checked(int number, int count) {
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
