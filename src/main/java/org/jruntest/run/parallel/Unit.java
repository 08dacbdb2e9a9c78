package org.jruntest.run.parallel;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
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
    if (held != null && event instanceof Event.Result result && result.failsRun()) {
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
    failedEarlier.removeAll(failed);
    List<Event.Flaky> flaky =
        failedEarlier.stream().map(name -> new Event.Flaky(name, attempts)).toList();
    flaky.forEach(part::on);
    if (held != null) {
      held.replay(part);
    }
    for (Event.Flaky test : flaky) {
      say(Destination.LOG, test.notice());
      say(Destination.STANDARD_OUTPUT, test.notice());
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
