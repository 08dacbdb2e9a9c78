package org.jruntest.run.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/** What {@code --profile} measures: the slowest scripts and tests, and who used the processors. */
public final class Profile implements Listener {
  private static final int SHOWN = 10;

  /**
   * Linux reports processor time in hundredths of a second on every architecture that we run on.
   */
  private static final double TICKS_PER_SECOND = 100;

  private record Timed(String name, long nanos) {}

  private static final Comparator<Timed> FASTEST_FIRST = Comparator.comparingLong(Timed::nanos);

  private final long start = System.nanoTime();
  private final Map<String, Long> scripts = new HashMap<>();
  private final PriorityQueue<Timed> tests = new PriorityQueue<>(FASTEST_FIRST);

  /** For each cause of a dropped attempt, the time of each one. */
  private final Map<String, List<Long>> dropped = new TreeMap<>();

  @Override
  public void on(Event event) {
    if (event instanceof Event.Result result) {
      addTest(new Timed(result.name(), result.nanos()));
    }
  }

  /** An attempt ahead of its turn was dropped, so its unit runs again. */
  public synchronized void addDropped(String cause, long nanos) {
    dropped.computeIfAbsent(cause, unused -> new ArrayList<>()).add(nanos);
  }

  private String reruns() {
    if (dropped.isEmpty()) {
      return "";
    }
    List<Long> all = dropped.values().stream().flatMap(List::stream).toList();
    String title =
        String.format(
            Locale.ROOT,
            "\nUnits that ran again: %d, which cost %.2f s. The commonest causes:\n",
            all.size(),
            secondsOf(all));
    return dropped.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, List<Long>> cause) -> -cause.getValue().size())
                .thenComparing(cause -> -secondsOf(cause.getValue())))
        .limit(SHOWN)
        .map(
            cause ->
                line(secondsOf(cause.getValue()), cause.getValue().size() + "x " + cause.getKey()))
        .collect(Collectors.joining("", title, ""));
  }

  private static double secondsOf(List<Long> nanos) {
    return nanos.stream().mapToLong(Long::longValue).sum() / 1e9;
  }

  public synchronized void addScript(String path, long nanos) {
    scripts.merge(path, nanos, Long::sum);
  }

  private synchronized void addTest(Timed test) {
    tests.add(test);
    if (tests.size() > SHOWN) {
      tests.remove();
    }
  }

  synchronized String report() {
    return table(
            "Slowest scripts",
            scripts.entrySet().stream()
                .map(script -> new Timed(script.getKey(), script.getValue())))
        + table("Slowest tests", tests.stream())
        + reruns()
        + division();
  }

  private static String table(String title, Stream<Timed> rows) {
    return rows.sorted(FASTEST_FIRST.reversed())
        .limit(SHOWN)
        .map(row -> line(row.nanos() / 1e9, row.name()))
        .collect(Collectors.joining("", "\n" + title + ":\n", ""));
  }

  private static String line(double seconds, String name) {
    return String.format(Locale.ROOT, "%10.2f s  %s\n", seconds, name);
  }

  private String division() {
    String[] fields;
    try {
      String status = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
      fields = status.substring(status.lastIndexOf(')') + 2).split(" ");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    double harness = seconds(fields[11], fields[12]);
    double tools = seconds(fields[13], fields[14]);
    long share = Math.round(100 * harness / (harness + tools));
    return "\nTime:\n"
        + line((System.nanoTime() - start) / 1e9, "elapsed")
        + line(harness, "of processor time in the harness (" + share + "%)")
        + line(tools, "of processor time in the tools (" + (100 - share) + "%)");
  }

  private static double seconds(String userTicks, String systemTicks) {
    return (Long.parseLong(userTicks) + Long.parseLong(systemTicks)) / TICKS_PER_SECOND;
  }
}
