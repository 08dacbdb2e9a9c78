package org.jruntest.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/** What {@code --profile} measures: the slowest scripts and tests, and who used the processors. */
final class Profile {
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

  /**
   * Passes one interpreter's events on to the listener, and times them. A test is charged only if
   * its result is one that {@code counts}.
   */
  Listener watching(Listener listener, BooleanSupplier counts) {
    return new Listener() {
      private long scriptStart = System.nanoTime();

      @Override
      public void on(Event event) {
        long now = System.nanoTime();
        if (event instanceof Event.ScriptStarted) {
          scriptStart = now;
        } else if (event instanceof Event.ScriptFinished finished) {
          addScript(finished.path(), now - scriptStart);
        } else if (event instanceof Event.Result result && counts.getAsBoolean()) {
          addTest(new Timed(result.name(), result.nanos()));
        }
        listener.on(event);
      }
    };
  }

  private synchronized void addScript(String path, long nanos) {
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
