package org.jruntest.report.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.Outcome;

/** How far a run has come. It takes events as they happen, from any thread. */
public final class Progress implements Listener {
  private record Running(String path, long since) {}

  private final LongSupplier clock;
  private final ToLongFunction<String> earlierMillis;
  private final int workers;
  private final long start;
  private final List<String> waiting = new ArrayList<>();
  private final List<Running> running = new ArrayList<>();
  private final LongSummaryStatistics finished = new LongSummaryStatistics();
  private List<String> lastRound = List.of();
  private int roundsPlanned;
  private int roundsToCome;
  private long passed;
  private long failed;
  private long other;

  /**
   * Starts the count.
   *
   * @param clock in milliseconds
   * @param earlierMillis how long a script took in another run, or {@link Long#MAX_VALUE}
   */
  public Progress(LongSupplier clock, ToLongFunction<String> earlierMillis, int workers) {
    this.clock = clock;
    this.earlierMillis = earlierMillis;
    this.workers = workers;
    this.start = clock.getAsLong();
  }

  /** Adds one of so many rounds, a pass of a variant. Those to come are taken to be like it. */
  public synchronized void plan(List<String> scripts, int rounds) {
    waiting.addAll(scripts);
    lastRound = scripts;
    roundsToCome = Math.max(0, rounds - ++roundsPlanned);
  }

  @Override
  public void on(Event event) {
    if (!(event instanceof Event.Text)) {
      follow(event);
    }
  }

  private synchronized void follow(Event event) {
    if (event instanceof Event.Result result) {
      count(result);
    } else if (event instanceof Event.ScriptStarted script) {
      waiting.remove(script.path());
      running.add(new Running(script.path(), clock.getAsLong()));
    } else if (event instanceof Event.ScriptFinished script) {
      running.stream()
          .filter(each -> each.path().equals(script.path()))
          .findFirst()
          .ifPresent(this::finish);
    }
  }

  private void count(Event.Result result) {
    if (result.failsRun()) {
      failed++;
    } else if (result.outcome() == Outcome.PASS) {
      passed++;
    } else {
      other++;
    }
  }

  private void finish(Running script) {
    running.remove(script);
    finished.accept(clock.getAsLong() - script.since());
  }

  /** The progress line. It is in ASCII, so that its length is its width. */
  synchronized String line(int width) {
    long now = clock.getAsLong();
    long total =
        finished.getCount()
            + running.size()
            + waiting.size()
            + (long) roundsToCome * lastRound.size();
    StringBuilder line = new StringBuilder("[" + finished.getCount() + "/" + total + "] ");
    line.append(passed + " passed, " + failed + " unexpected, " + other + " other | ");
    line.append(clockFace(now - start));
    double left = millisLeft(now);
    if (left > 0) {
      line.append(", ").append(clockFace((long) left + 999)).append(" left");
    }
    String separator = " | ";
    for (Running script : running) {
      String name = script.path().substring(script.path().lastIndexOf('/') + 1);
      line.append(separator).append(name.replaceAll("[^ -~]", "?"));
      separator = " ";
    }
    return line.substring(0, Math.min(line.length(), width));
  }

  /** Not a number while some script's time cannot be guessed. */
  private double millisLeft(long now) {
    double work =
        expectedMillis(waiting)
            + (roundsToCome == 0 ? 0 : roundsToCome * expectedMillis(lastRound));
    for (Running script : running) {
      work += Math.max(0, expectedMillis(script.path()) - (double) (now - script.since()));
    }
    return work / workers;
  }

  private double expectedMillis(List<String> scripts) {
    return scripts.stream().mapToDouble(this::expectedMillis).sum();
  }

  private double expectedMillis(String script) {
    long earlier = earlierMillis.applyAsLong(script);
    if (earlier != Long.MAX_VALUE) {
      return (double) earlier;
    }
    return finished.getCount() == 0 ? Double.NaN : finished.getAverage();
  }

  private static String clockFace(long millis) {
    long seconds = millis / 1000;
    return seconds < 3600
        ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
        : String.format(
            Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
  }
}
