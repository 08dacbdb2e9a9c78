package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Independence;
import org.jruntest.run.plan.Round;
import org.jruntest.run.plan.Task;
import org.jruntest.run.record.Tally;
import org.jruntest.run.record.Transcript;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * One round's jobs, and their places in its transcript. Independent scripts go to one worker each,
 * longest first. Otherwise every worker goes through them all in order.
 */
final class WorkQueue implements AutoCloseable {
  /**
   * A worker's visit to a job. The first to arrive writes what precedes the script's first file.
   */
  record Visit(Job job, boolean first) {}

  /** How far one worker has come. */
  static final class Seat {
    private int next;
  }

  final Round round;

  private final boolean everyWorkerVisits;
  private final Transcript transcript;
  private final Transcript.Part end;
  private final List<Job> jobs = new ArrayList<>();
  private final Seat commonSeat = new Seat();
  private final Map<Job, Integer> visitors = new HashMap<>();
  private final Set<Job> started = new HashSet<>();
  private int lastWanted = Integer.MAX_VALUE;
  private volatile boolean over;

  WorkQueue(Workload work, Round round) {
    RunContext run = work.run();
    this.round = round;
    this.everyWorkerVisits = work.independence() == Independence.FILES;
    this.transcript = new Transcript(run.listener(), run.reporting()::follow);
    Transcript.Part last = transcript.first();
    List<Runnable> fillings = new ArrayList<>();
    for (Task task : round.tasks()) {
      boolean replayed = task.role() == Task.Role.RECORDED && run.journal().has(task.key());
      if (task.role() == Task.Role.RECORDED && !replayed) {
        jobs.add(new Job(work, round.variantIndex(), task, last));
        last = jobs.get(jobs.size() - 1).tail();
      } else if (task.role() != Task.Role.SKIPPED) {
        Transcript.Part part = last.insertAfter();
        fillings.add(() -> fill(work, task, part, replayed));
        last = part;
        if (everyWorkerVisits) {
          jobs.add(new Job(work, round.variantIndex(), task, null));
        }
      }
    }
    end = last.insertAfter();
    transcript.first().close(Tally.NONE);
    fillings.forEach(Runnable::run);
    if (!everyWorkerVisits) {
      jobs.sort(
          Comparator.comparing((Job job) -> !job.exclusive)
              .thenComparing(job -> -work.timings().expectedMillis(job.task.path())));
    }
  }

  private static void fill(Workload work, Task task, Transcript.Part part, boolean replayed) {
    if (task.role() == Task.Role.UNRECORDED) {
      work.mention(task, part);
    }
    part.close(replayed ? work.run().journal().replay(task.key(), part) : Tally.NONE);
  }

  Transcript transcript() {
    return transcript;
  }

  /** Waits for the worker's next job; null means that there will be none. */
  @Nullable Visit next(Interp worker, Seat own, Runnable meanwhile) {
    meanwhile.run();
    Seat seat = everyWorkerVisits ? own : commonSeat;
    List<Visit> found = new ArrayList<>(1);
    Waiting.until(worker, this, () -> admit(seat, found), meanwhile);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Tells whether the worker has its answer. */
  private boolean admit(Seat seat, List<Visit> found) {
    while (seat.next < jobs.size() && jobs.get(seat.next).task.number() > lastWanted) {
      seat.next++;
    }
    if (seat.next == jobs.size()) {
      over = true;
      return true;
    }
    Job job = jobs.get(seat.next);
    if (job.exclusive
        ? !visitors.isEmpty()
        : visitors.keySet().stream().anyMatch(other -> other.exclusive)) {
      return false;
    }
    seat.next++;
    visitors.merge(job, 1, Integer::sum);
    return found.add(new Visit(job, started.add(job)));
  }

  synchronized void left(Job job) {
    if (visitors.compute(
            job, (unused, count) -> Objects.requireNonNull(count) == 1 ? null : count - 1)
        == null) {
      job.complete();
    }
    notifyAll();
  }

  /** Forgets the scripts that a serial run would reach only after this one. */
  synchronized void cancelAfter(Job job) {
    lastWanted = Math.min(lastWanted, job.task.number());
    notifyAll();
  }

  /** Hands out nothing more. */
  synchronized void stop() {
    lastWanted = 0;
    notifyAll();
  }

  /** Whether a worker that joined now would find nothing to do. */
  boolean isOver() {
    return over;
  }

  /** Whether all the output is written, or all before a script's request to end the run. */
  boolean isWritten() {
    return end.isReached() || transcript.exit() != null;
  }

  @Override
  public void close() {
    over = true;
    transcript.close();
  }
}
