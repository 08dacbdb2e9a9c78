package org.jruntest.run.parallel;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jspecify.annotations.Nullable;

/**
 * One worker's share of one job. The worker runs the whole script, but is told to skip the files
 * that others took, and only the output of its own units is kept. Whatever a script does between
 * two files belongs to the unit of the first, so it appears once, where a serial run has it.
 */
public final class Participation implements Listener {
  /** What all the jobs of a run share. */
  public record Rules(Transcript transcript, WorkQueue queue, Shard shard, int retries) {}

  private static final String OPENING = "";

  private final Rules rules;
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
  public Participation(Rules rules, Job job, Supplier<Tally> meter) {
    this.rules = rules;
    this.job = job;
    this.meter = meter;
  }

  /** Runs the script, and again for as long as any of this worker's units deserves a retry. */
  public void play(boolean first, Runnable script, Runnable beforeRetry) {
    switchTo(first ? open() : null);
    attempt(script);
    if (first && job.plan().splits()) {
      rules.shard().mark(job.tail(), ShardMark.picks(job.variant, job.index, picks));
    }
    while (mayRetry && !toRetry.isEmpty()) {
      retrying.putAll(toRetry);
      toRetry.clear();
      beforeRetry.run();
      switchTo(resume(OPENING));
      attempt(script);
    }
    toRetry.values().forEach(unit -> unit.accept(job, rules.shard()));
  }

  private @Nullable Unit open() {
    job.opening.on(new Event.ScriptStarted(job.plan().path()));
    if (rules.shard().owns(job.variant, job.index, 0)) {
      return newUnit(OPENING, job.opening);
    }
    // Readers of this shard's own files still need to know which script the results are from.
    rules.shard().mark(job.opening, ShardMark.CONTEXT);
    byte[] line = ("Running " + job.plan().path() + " ...\n").getBytes(StandardCharsets.UTF_8);
    for (Destination destination :
        List.of(Destination.SUMMARY, Destination.LOG, Destination.STANDARD_OUTPUT)) {
      job.opening.on(new Event.Text(destination, line));
    }
    job.opening.close(Tally.NONE);
    return null;
  }

  private void attempt(Runnable script) {
    timesPicked.clear();
    lastPicked = null;
    picks = 0;
    script.run();
    endUnit(true);
    retrying.values().forEach(unreached -> unreached.accept(job, rules.shard()));
    retrying.clear();
  }

  /** Whether this worker is to run the file. Asking again at once gives the same answer. */
  public boolean pick(String name) {
    if (job.plan().splits() && !name.equals(lastPicked)) {
      lastPicked = name;
      if (++picks == 1) {
        rules.queue().picking(job);
      }
      String key = timesPicked.merge(name, 1, Integer::sum) + " " + name;
      switchTo(retrying.containsKey(key) ? resume(key) : claim(key));
    }
    return current != null;
  }

  private @Nullable Unit claim(String key) {
    Transcript.Part part =
        rules.shard().owns(job.variant, job.index, picks)
            ? job.claim(key, current == null ? null : current.part)
            : null;
    return part == null ? null : newUnit(key, part);
  }

  private Unit newUnit(String key, Transcript.Part part) {
    rules
        .shard()
        .mark(part, ShardMark.part(job.variant, job.index, key.equals(OPENING) ? 0 : picks));
    return new Unit(key, part, rules.retries() > 0 ? rules.transcript().newSpool() : null);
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
      if (mayRetry && unit.deservesRetry(rules.retries())) {
        toRetry.put(unit.key, unit);
      } else {
        unit.accept(job, rules.shard());
      }
    }
  }

  /** The script asks to end the run. That counts only if a serial run would have got here. */
  public void exit(Exit request) {
    job.cutShort();
    mayRetry = false;
    if (current != null) {
      current.part.exitAfter(request);
      rules.queue().cancelAfter(job.variant, job.index);
    }
  }

  /** The run is being cut short, so what other workers finished after this unit stays. */
  public void interrupt() {
    job.cutShort();
    mayRetry = false;
    interrupted = true;
  }

  /** Whether the worker's output is being kept just now. */
  public boolean isOwner() {
    return current != null;
  }

  @Override
  public void on(Event event) {
    if (current != null
        && !(event instanceof Event.ScriptStarted || event instanceof Event.ScriptFinished)) {
      current.on(event);
    }
  }
}
