package org.jruntest.run.engine.ordered;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jruntest.run.engine.work.JobTokens;
import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.record.Spool;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.state.History;
import org.jruntest.run.state.files.FileIndex;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/**
 * Hands units to the helpers ahead of their turn, for one variant. There are as many helpers as
 * jobs, because the first worker is idle while it waits for one.
 */
final class Speculation implements AutoCloseable {
  /** A copy of a larger working directory would cost more than it saves. */
  private static final long LARGEST_DIRECTORY = 1L << 30;

  /** How many finished attempts are checked after each commit, so that they can run again early. */
  private static final int CHECKED_AHEAD = 32;

  private final Workload work;
  private final Books books;
  private final History history;
  private final DropReports drops;
  private final List<Speculator> helpers = new ArrayList<>();

  /** In serial order, but for the rounds of the present loop, which are the more urgent. */
  private final Set<Candidate> scripts = new LinkedHashSet<>();

  private final Set<Candidate> rounds = new LinkedHashSet<>();
  private int running;

  /** How many units have had their turn. */
  private long turns;

  /** The unit for which the first worker is waiting. */
  private @Nullable Candidate awaited;

  /** Whether helpers wait for things that nobody announces: a token, or a claim to their board. */
  private final boolean polls;

  private boolean paused;
  private boolean closed;

  private Speculation(Workload work, Books books) {
    this.work = work;
    this.books = books;
    this.polls = work.tokens().areLimited() || BoardLease.of(work.run().interp()).seat().isTaken();
    this.history = Objects.requireNonNull(books.ledger).history();
    this.drops = new DropReports(history, work.run().reporting().profile());
  }

  /** Starts the helpers; or says why the variant must run in order, and gives null. */
  static @Nullable Speculation start(
      Workload work, Books books, String variant, Supplier<Spool> spools) {
    FileIndex files = books.files;
    Interp interp = work.run().interp();
    String obstacle =
        books.gap() != null || files == null
            ? books.gap()
            : files.size() > LARGEST_DIRECTORY
                ? "the working directory is too large to copy"
                : BoardLease.of(interp).whyNotShared(variant);
    if (obstacle != null || files == null) {
      warnOfRunningInOrder(work, obstacle);
      return null;
    }
    Speculation speculation = new Speculation(work, books);
    ReplicaPlan plan =
        new ReplicaPlan(
            work,
            speculation.history,
            files,
            variant,
            BoardLease.of(interp).seat().firstMemberOf(variant),
            Patterns.cacheOf(interp),
            SystemEncoding.of(interp).get(),
            spools);
    for (int number = 2; number <= work.division().jobs() + 1; number++) {
      speculation.helpers.add(new Speculator(speculation, plan, number));
    }
    speculation.helpers.forEach(Speculator::start);
    return speculation;
  }

  private static void warnOfRunningInOrder(Workload work, @Nullable String obstacle) {
    work.run()
        .warn(
            "scripts run one at a time, since "
                + obstacle
                + ". If they are independent, set "
                + OwnOption.INDEPENDENT.variable()
                + " to scripts.");
  }

  synchronized void offer(List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      if (candidate.round == null && scripts.isEmpty()) {
        candidate.state = Candidate.State.RESERVED;
      }
      (candidate.round == null ? scripts : rounds).add(candidate);
    }
    notifyAll();
  }

  /**
   * Waits until there is a unit for a helper; false means that there will be none, or that the
   * helper must leave.
   */
  synchronized boolean awaitWork(BooleanSupplier mustLeave) throws InterruptedException {
    while (!closed && !mustLeave.getAsBoolean()) {
      if (choose() != null) {
        return true;
      }
      work.tokens().keepAtMost(busyWorkers() - 1);
      wait(polls ? JobTokens.POLL_MILLIS : 0);
    }
    return false;
  }

  /** Waits until the first worker has finished a unit. */
  synchronized void awaitNextTurn() throws InterruptedException {
    for (long seen = turns; !closed && turns == seen; ) {
      wait();
    }
  }

  /** The unit that the helper is to run now, if there still is one. */
  synchronized @Nullable Candidate claim(Speculator helper) {
    Candidate candidate = closed ? null : choose();
    if (candidate != null) {
      Decisions.log("starts {} ahead of its turn", candidate);
      candidate.state = Candidate.State.RUNNING;
      candidate.runner = helper;
      candidate.attempts++;
      candidate.startNanos = System.nanoTime();
      running++;
    }
    return candidate;
  }

  private int busyWorkers() {
    boolean firstIsIdle = awaited != null && awaited.state == Candidate.State.RUNNING;
    return running + (firstIsIdle ? 0 : 1);
  }

  /** The next unit for a helper, if there is one and the run has leave to start it. */
  private @Nullable Candidate choose() {
    if (paused || busyWorkers() >= work.division().jobs()) {
      return null;
    }
    return Stream.concat(rounds.stream(), scripts.stream())
        .filter(candidate -> candidate.isReady() && candidate != awaited)
        .reduce((best, next) -> next.expectedMillis > best.expectedMillis ? next : best)
        .filter(unused -> work.tokens().tryToHold(busyWorkers()))
        .orElse(null);
  }

  /** Whether the helper's attempt is still of use. */
  synchronized boolean wants(Candidate candidate, Speculator helper) {
    return !closed && candidate.runner == helper;
  }

  /** Takes the helper's attempt, or tells that nobody wants it. */
  synchronized boolean finished(Candidate candidate, Speculator helper, Attempt attempt) {
    boolean wanted = wants(candidate, helper);
    if (wanted) {
      stopped(candidate);
      candidate.state = Candidate.State.DONE;
      candidate.attempt = attempt;
    }
    return wanted;
  }

  private void stopped(Candidate candidate) {
    candidate.runner = null;
    running--;
    work.tokens().keepAtMost(busyWorkers() - 1);
    notifyAll();
  }

  /** The helper's attempt has read something that has changed since. */
  synchronized void dropStale(Candidate candidate, Speculator helper, Thing conflict) {
    if (wants(candidate, helper)) {
      stopped(candidate);
      candidate.release(true);
      drops.stale(candidate, conflict, System.nanoTime() - candidate.startNanos);
    }
  }

  /** The unit does something that only the first worker can do. */
  synchronized void dropForGood(Candidate candidate, Speculator helper, String reason) {
    if (wants(candidate, helper)) {
      stopped(candidate);
      candidate.release(false);
      if (candidate.round == null) {
        work.timings().setNeedsItsTurn(candidate.path);
      }
      drops.needsItsTurn(candidate, reason, System.nanoTime() - candidate.startNanos);
    }
  }

  /** The helper cannot go on, through no fault of the unit's. */
  synchronized void giveBack(Candidate candidate, Speculator helper) {
    if (wants(candidate, helper)) {
      stopped(candidate);
      candidate.release(true);
    }
  }

  /** The unit's turn has come. Waits for any attempt at it; null leaves it to the first worker. */
  @Nullable Attempt take(Candidate candidate) {
    if (books.gap() != null && !closed) {
      warnOfRunningInOrder(work, books.gap());
      close();
    }
    synchronized (this) {
      awaited = candidate;
      paused = candidate.exclusive;
      notifyAll();
    }
    try {
      Waiting.until(
          work.run().interp(),
          this,
          () ->
              closed
                  || (candidate.exclusive
                      ? running == 0
                      : candidate.state != Candidate.State.RUNNING),
          this::askForChecks);
    } finally {
      synchronized (this) {
        awaited = null;
        if (candidate.state == Candidate.State.FREE) {
          candidate.state = Candidate.State.RESERVED;
        }
      }
    }
    return detachAttempt(candidate);
  }

  private synchronized @Nullable Attempt detachAttempt(Candidate candidate) {
    Attempt attempt = closed ? null : candidate.attempt;
    if (attempt != null) {
      candidate.release(false);
    }
    return attempt;
  }

  /** An attempt that was finished does not hold. */
  void discard(Candidate candidate, Attempt attempt, Thing conflict) {
    attempt.discard();
    drops.stale(candidate, conflict, attempt.nanos());
  }

  /** The unit's turn is over, or will never come, and the history is up to date. */
  synchronized void passed(Candidate candidate) {
    if (candidate.state == Candidate.State.RUNNING) {
      stopped(candidate);
    } else if (candidate.attempt != null && !closed) {
      candidate.attempt.discard();
    }
    candidate.release(false);
    candidate.state = Candidate.State.PASSED;
    (candidate.round == null ? scripts : rounds).remove(candidate);
    turns++;
    paused = false;
    checkAttempts();
  }

  /** The history has moved on. */
  synchronized void checkAttempts() {
    if (!closed) {
      Stream.concat(rounds.stream(), scripts.stream())
          .limit(CHECKED_AHEAD)
          .forEach(this::dropIfStale);
      askForChecks();
    }
    notifyAll();
  }

  private void dropIfStale(Candidate candidate) {
    Attempt attempt = candidate.attempt;
    Thing conflict = attempt == null ? null : attempt.basis().findNewConflict(attempt.footprint());
    if (attempt != null && conflict != null) {
      candidate.release(true);
      discard(candidate, attempt, conflict);
    }
  }

  private void askForChecks() {
    helpers.forEach(Speculator::askForCheck);
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    askForChecks();
    helpers.forEach(Speculator::close);
    work.tokens().keepAtMost(0);
  }
}
