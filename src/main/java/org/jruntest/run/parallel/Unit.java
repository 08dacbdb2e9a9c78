package org.jruntest.run.parallel;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of a script from one pick to the next, or from its start to the first. If it may be
 * retried, an attempt's output is held back until it is known to be the last.
 */
final class Unit implements Listener {
  final String key;
  final Transcript.Part part;

  private final @Nullable Spool held;
  private final Set<String> failedEarlier = new LinkedHashSet<>();
  private final Set<String> failed = new LinkedHashSet<>();
  private int attempts = 1;
  private Tally tally = Tally.NONE;
  private boolean endedScript;

  Unit(String key, Transcript.Part part, @Nullable Spool held) {
    this.key = key;
    this.part = part;
    this.held = held;
  }

  @Override
  public void on(Event event) {
    if (held != null && event instanceof Event.Result result && result.outcome().failsRun()) {
      failed.add(result.name());
    }
    (held == null ? part : held).on(event);
  }

  void endAttempt(Tally ofAttempt, boolean atEndOfScript) {
    tally = ofAttempt;
    endedScript = atEndOfScript;
  }

  boolean deservesRetry(int retries) {
    return !failed.isEmpty() && attempts <= retries;
  }

  /** Starts another attempt; of the last one, only the log remains. */
  void retry() {
    Objects.requireNonNull(held)
        .replay(
            event -> {
              if (event instanceof Event.Text text && text.destination() == Destination.LOG) {
                part.on(event);
              }
            });
    say(Destination.LOG, "Attempt " + attempts++ + " failed, and is not counted. Retrying.");
    failedEarlier.addAll(failed);
    failed.clear();
  }

  /** Makes the last attempt the one that counts. */
  void accept(Job job, Shard shard) {
    if (held != null) {
      held.replay(part);
    }
    failedEarlier.removeAll(failed);
    for (String name : failedEarlier) {
      part.on(new Event.Flaky(name, attempts));
      String notice = "FLAKY: " + name + " (passed on attempt " + attempts + ")";
      say(Destination.LOG, notice);
      say(Destination.STANDARD_OUTPUT, notice);
    }
    tally.errors().forEach(error -> shard.mark(part, ShardMark.ERROR));
    if (endedScript) {
      job.endIn(part);
    }
    part.close(tally);
  }

  private void say(Destination destination, String line) {
    part.on(new Event.Text(destination, (line + "\n").getBytes(StandardCharsets.UTF_8)));
  }
}
