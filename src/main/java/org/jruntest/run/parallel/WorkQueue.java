package org.jruntest.run.parallel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each worker does next. It prefers a fresh script of its present variant, longest
 * first; then a variant that has fresh scripts; and last a share of a script that others are in.
 */
public final class WorkQueue {
  /** What a worker is told to do. */
  public sealed interface Task {}

  /** Set the variant up, find its scripts, and call {@link #opened}. */
  public record Open(Variant variant) implements Task {}

  /** Set up a variant that another worker has opened, or else call {@link Seat#bar}. */
  public record Enter(Variant variant) implements Task {}

  /** Release the present variant. */
  public record Leave(Variant variant) implements Task {}

  /** Run the script, and call {@link #left}. One worker is the first. */
  public record Play(Job job, boolean first) implements Task {}

  /** What the queue knows of one worker. Only that worker's thread uses it. */
  public static final class Seat {
    private final Set<Variant> barred = new HashSet<>();
    private @Nullable Variant present;

    /** The variant's board has no room for this worker. */
    public void bar(Variant variant) {
      barred.add(variant);
      present = null;
    }
  }

  /** A job that has been started. */
  private static final class Running {
    final Set<Seat> visitors = new HashSet<>();
    int players;
    boolean picking;
    boolean reachedEnd;
  }

  private static final Comparator<Job> MOST_URGENT_FIRST =
      Comparator.comparing((Job job) -> !job.plan().exclusive())
          .thenComparing(job -> -job.plan().expectedMillis());

  private final List<Variant> variants;
  private final Map<Variant, Deque<Job>> fresh = new HashMap<>();
  private final Map<Job, Running> running = new LinkedHashMap<>();
  private int handedOut;
  private int lastWantedVariant = Integer.MAX_VALUE;
  private boolean stopped;

  public WorkQueue(List<Variant> variants) {
    this.variants = variants;
  }

  /** Waits for the worker's next task; null means that there will be none. */
  public synchronized @Nullable Task next(Seat seat) throws InterruptedException {
    while (!stopped) {
      Variant wanted = variantFor(seat);
      Variant present = seat.present;
      if (present != null && wanted != present) {
        seat.present = null;
        return new Leave(present);
      }
      Task task =
          wanted == null ? null : present == null ? moveIn(seat, wanted) : play(seat, wanted);
      if (task != null || (wanted == null && !mayHaveWorkLater(seat))) {
        return task;
      }
      wait();
    }
    return null;
  }

  private @Nullable Variant variantFor(Seat seat) {
    Variant present = seat.present;
    if (present != null && hasFresh(present)) {
      return present;
    }
    for (Variant variant : variants) {
      boolean unopened = variant.index() == handedOut && handedOut <= lastWantedVariant;
      if (unopened || (hasFresh(variant) && !seat.barred.contains(variant))) {
        return variant;
      }
    }
    Variant shared = null;
    for (Job job : running.keySet()) {
      Variant variant = variants.get(job.variant);
      if (mayJoin(seat, job) && (variant == present || (shared == null && state(job).picking))) {
        shared = variant;
      }
    }
    return shared;
  }

  private boolean hasFresh(Variant variant) {
    Deque<Job> jobs = fresh.get(variant);
    return jobs != null && !jobs.isEmpty();
  }

  private Running state(Job job) {
    return Objects.requireNonNull(running.get(job));
  }

  private boolean mayJoin(Seat seat, Job job) {
    Running state = state(job);
    return job.plan().splits()
        && !job.plan().exclusive()
        && !state.reachedEnd
        && !state.visitors.contains(seat)
        && !seat.barred.contains(variants.get(job.variant));
  }

  private boolean mayHaveWorkLater(Seat seat) {
    return fresh.size() < handedOut
        || running.keySet().stream().anyMatch(job -> mayJoin(seat, job));
  }

  private Task moveIn(Seat seat, Variant variant) {
    seat.present = variant;
    if (variant.index() < handedOut) {
      return new Enter(variant);
    }
    handedOut++;
    return new Open(variant);
  }

  private @Nullable Task play(Seat seat, Variant variant) {
    Deque<Job> jobs = Objects.requireNonNull(fresh.get(variant));
    Job next = jobs.peek();
    if (next != null && next.plan().exclusive() ? !running.isEmpty() : isExclusiveRunning()) {
      return null;
    } else if (next != null) {
      running.put(jobs.remove(), new Running());
      return admit(seat, next, true);
    }
    Job leastCrowded = null;
    for (Job job : running.keySet()) {
      if (job.variant == variant.index()
          && mayJoin(seat, job)
          && state(job).picking
          && (leastCrowded == null || state(job).players < state(leastCrowded).players)) {
        leastCrowded = job;
      }
    }
    return leastCrowded == null ? null : admit(seat, leastCrowded, false);
  }

  private boolean isExclusiveRunning() {
    return running.size() == 1 && running.keySet().iterator().next().plan().exclusive();
  }

  private Task admit(Seat seat, Job job, boolean first) {
    state(job).visitors.add(seat);
    state(job).players++;
    return new Play(job, first);
  }

  public synchronized void opened(Variant variant) {
    List<Job> jobs =
        new ArrayList<>(variant.index() <= lastWantedVariant ? variant.jobs() : List.of());
    jobs.sort(MOST_URGENT_FIRST);
    fresh.put(variant, new ArrayDeque<>(jobs));
    notifyAll();
  }

  /** The job has picked a file, so it is worth joining. */
  synchronized void picking(Job job) {
    state(job).picking = true;
    notifyAll();
  }

  public synchronized void left(Job job) {
    Running state = state(job);
    state.reachedEnd = true;
    if (--state.players == 0) {
      running.remove(job);
      job.complete();
    }
    notifyAll();
  }

  /** Forgets the scripts that a serial run would reach only after this one of the variant. */
  public synchronized void cancelAfter(int variant, int job) {
    lastWantedVariant = Math.min(lastWantedVariant, variant);
    for (Deque<Job> jobs : fresh.values()) {
      jobs.removeIf(
          other -> other.variant > variant || (other.variant == variant && other.index > job));
    }
    notifyAll();
  }

  /** Hands out nothing more. */
  public synchronized void stop() {
    stopped = true;
    notifyAll();
  }
}
