package org.jruntest.run.engine.dealt;

import java.util.Objects;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jruntest.run.options.Shard;
import org.jruntest.run.record.HeldOutput;
import org.jruntest.run.record.Spool;
import org.jruntest.run.record.Tally;
import org.jruntest.run.record.Transcript;
import org.jspecify.annotations.Nullable;

/** The stretch of a script from one pick to the next, or from its start to the first. */
final class Unit implements Listener {
  final String key;
  final Transcript.Part part;

  /** Only if it may be retried. */
  private final @Nullable HeldOutput held;

  private Tally tally = Tally.NONE;
  private boolean endedScript;

  Unit(String key, Transcript.Part part, @Nullable Spool spool) {
    this.key = key;
    this.part = part;
    this.held = spool == null ? null : new HeldOutput(part, spool);
  }

  @Override
  public void on(Event event) {
    (held == null ? part : held).on(event);
  }

  void endAttempt(Tally ofAttempt, boolean atEndOfScript) {
    tally = ofAttempt;
    endedScript = atEndOfScript;
  }

  boolean deservesRetry(int retries) {
    return held != null && held.deservesRetry(retries);
  }

  void retry() {
    Objects.requireNonNull(held).retry();
  }

  /** Makes the last attempt the one that counts. */
  void accept(Job job, Shard shard) {
    if (held != null) {
      tally = tally.plus(held.accept());
    }
    tally.errors().forEach(error -> shard.mark(part, ShardMark.ERROR));
    if (endedScript) {
      job.endIn(part);
    }
    part.close(tally);
  }
}
