package org.jruntest.run.engine.dealt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Shard;
import org.jruntest.run.record.Exit;
import org.jruntest.run.record.Tally;
import org.jruntest.run.record.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * One worker's share of one job. The worker runs the whole script, but is told to skip the files
 * that others took, and only the output of its own units is kept. Whatever a script does between
 * two files belongs to the unit of the first, so it appears once, where a serial run has it.
 */
final class Participation implements Listener {

  private static final String OPENING = "";

  private final Workload work;
  private final WorkQueue queue;
  private final Shard shard;
  private final int retries;
  private final Job job;
  private final Supplier<Tally> meter;
  private final Map<String, Integer> timesPicked = new HashMap<>();
  private final Map<String, Unit> toRetry = new LinkedHashMap<>();
  private final Map<String, Unit> retrying = new LinkedHashMap<>();

  private @Nullable Unit current;
  private @Nullable String lastPicked;
  private int picks;
  private boolean mayRetry = true;
  private boolean interrupted;

  /** The meter tells what the worker's interpreter has counted since it was last asked. */
  Participation(Workload work, WorkQueue queue, Job job, Supplier<Tally> meter) {
    this.work = work;
    this.queue = queue;
    this.shard = work.run().options().shard();
    this.retries = work.run().options().retries();
    this.job = job;
    this.meter = meter;
  }

  /** Runs the script, and again for as long as any of this worker's units deserves a retry. */
  void play(boolean first, Runnable script, Runnable beforeRetry) {
    switchTo(first ? open() : null);
    attempt(script);
    if (first && job.splits) {
      shard.mark(job.tail(), ShardMark.picks(job.variant, job.task.number(), picks));
    }
    while (mayRetry && !toRetry.isEmpty()) {
      retrying.putAll(toRetry);
      toRetry.clear();
      beforeRetry.run();
      switchTo(resume(OPENING));
      attempt(script);
    }
    toRetry.values().forEach(unit -> unit.accept(job, shard));
  }

  private @Nullable Unit open() {
    Transcript.Part opening = job.opening;
    if (opening == null) {
      return null;
    }
    opening.on(new Event.ScriptStarted(job.task.path()));
    if (!job.splits || ownsPick()) {
      return newUnit(OPENING, opening);
    }
    work.mention(job.task, opening);
    opening.close(Tally.NONE);
    return null;
  }

  /** Pick 0 is all that precedes the first. */
  private boolean ownsPick() {
    return shard.owns((long) job.variant + job.task.number() + picks);
  }

  private void attempt(Runnable script) {
    timesPicked.clear();
    lastPicked = null;
    picks = 0;
    script.run();
    endUnit(true);
    retrying.values().forEach(unreached -> unreached.accept(job, shard));
    retrying.clear();
  }

  /** Whether this worker is to run the file. Asking again at once gives the same answer. */
  boolean pick(String name) {
    if (job.splits && !name.equals(lastPicked)) {
      lastPicked = name;
      picks++;
      String key = timesPicked.merge(name, 1, Integer::sum) + " " + name;
      switchTo(retrying.containsKey(key) ? resume(key) : claim(key));
    }
    return current != null;
  }

  private @Nullable Unit claim(String key) {
    Transcript.Part part =
        ownsPick() ? job.claim(key, current == null ? null : current.part) : null;
    return part == null ? null : newUnit(key, part);
  }

  private Unit newUnit(String key, Transcript.Part part) {
    shard.mark(
        part, ShardMark.part(job.variant, job.task.number(), key.equals(OPENING) ? 0 : picks));
    return new Unit(key, part, retries > 0 ? queue.transcript().newSpool() : null);
  }

  private @Nullable Unit resume(String key) {
    Unit unit = retrying.remove(key);
    if (unit != null) {
      unit.retry();
    }
    return unit;
  }

  private void switchTo(@Nullable Unit next) {
    if (current != null || next != null) {
      endUnit(false);
      current = next;
    }
  }

  private void endUnit(boolean atEndOfScript) {
    Tally tally = meter.get();
    Unit unit = current;
    current = null;
    if (unit != null) {
      unit.endAttempt(tally, atEndOfScript && !interrupted);
      if (mayRetry && unit.deservesRetry(retries)) {
        toRetry.put(unit.key, unit);
      } else {
        unit.accept(job, shard);
      }
    }
  }

  /** The script asks to end the run. That counts only if a serial run would have got here. */
  void exit(Exit request) {
    job.cutShort();
    mayRetry = false;
    if (current != null) {
      current.part.exitAfter(request);
      queue.cancelAfter(job);
    }
  }

  /** The run is being cut short, so what other workers finished after this unit stays. */
  void interrupt() {
    job.cutShort();
    mayRetry = false;
    interrupted = true;
  }

  @Override
  public void on(Event event) {
    if (current != null
        && !(event instanceof Event.ScriptStarted || event instanceof Event.ScriptFinished)) {
      current.on(event);
    }
  }
}
