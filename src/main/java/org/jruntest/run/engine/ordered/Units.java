package org.jruntest.run.engine.ordered;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jruntest.framework.FilePicks;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.plan.Round;
import org.jruntest.run.plan.Task;
import org.jruntest.run.script.ScriptRunner;
import org.jruntest.run.state.Ledger;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.eval.FrameImage;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Loop;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Gets one unit done on the first worker: commits another worker's attempt or runs it, and retries
 * it if need be. A unit is a script, or one round of a loop that picks files.
 */
final class Units implements Loop.Runner {
  /** How many rounds of a loop are on offer ahead of the present one, for each worker. */
  private static final int LOOKAHEAD = 8;

  /** A loop's rounds are taken to build on each other after so many more misses than hits. */
  private static final int PATIENCE = 4;

  private final Workload work;
  private final Interp interp;
  private final Books books;
  private final Output output;
  private final int retries;
  private final Retrying retrying;
  private final FilePicks picks;
  private final Map<Task, Candidate> candidates = new HashMap<>();
  private @Nullable Speculation speculation;
  private boolean considered;
  private @Nullable Task current;
  private boolean inLoop;
  private int misses;

  Units(Workload work, Books books, Output output) {
    this.work = work;
    this.interp = work.run().interp();
    this.books = books;
    this.output = output;
    this.picks = FilePicks.of(interp);
    this.retries = work.run().options().retries();
    this.retrying = new Retrying(work, books, output);
  }

  /** Offers the round's scripts to the other workers. */
  void open(Round round, List<Task> tasks) {
    if (!considered && work.speculates()) {
      speculation = Speculation.start(work, books, round.variant(), output::newSpool);
    }
    considered = true;
    interp.setLoopRunner(speculation != null || retries > 0 ? this : null);
    if (speculation != null) {
      books.account();
      Map<String, Candidate> byPath = new HashMap<>();
      for (Task task : tasks) {
        Candidate candidate =
            Candidate.of(task, byPath.get(work.timings().awaitedBy(task.path())), work);
        byPath.put(task.path(), candidate);
        candidates.put(task, candidate);
      }
      speculation.offer(tasks.stream().map(candidates::get).toList());
    }
  }

  void dismissHelpers() {
    if (speculation != null) {
      speculation.close();
    }
    speculation = null;
    considered = false;
  }

  void runScript(Task task) {
    current = task;
    long start = System.nanoTime();
    Candidate candidate = candidates.remove(task);
    try {
      perform(
          candidate,
          task.path(),
          () -> {
            output.atNextResult(() -> interp.interrupt(unused -> shareProgress()));
            new ScriptRunner(interp).run(task.script());
            return Value.EMPTY;
          });
    } finally {
      current = null;
    }
    work.charge(
        task,
        candidate != null && candidate.committedNanos > 0
            ? candidate.committedNanos
            : System.nanoTime() - start);
  }

  /** By its first result a script has loaded and set up what the later ones will find. */
  private void shareProgress() {
    if (speculation != null && current != null) {
      books.account();
      speculation.checkAttempts();
    }
  }

  private Value perform(@Nullable Candidate candidate, String name, Supplier<Value> unit) {
    Supplier<Value> first = () -> candidate != null && commit(candidate) ? Value.EMPTY : unit.get();
    try {
      return retries == 0 || !output.isRecorded() ? first.get() : retrying.run(name, first, unit);
    } finally {
      if (candidate != null && speculation != null) {
        books.account();
        speculation.passed(candidate);
      }
    }
  }

  /** Makes another worker's attempt this one's own, if there is one and it holds. */
  private boolean commit(Candidate candidate) {
    Speculation helpers = Objects.requireNonNull(speculation);
    Ledger ledger = Objects.requireNonNull(books.ledger);
    ledger.commit();
    Attempt attempt = helpers.take(candidate);
    if (attempt == null) {
      misses += candidate.wasTried() ? 1 : 0;
      return false;
    }
    Thing conflict = attempt.applyTo(interp, books);
    if (conflict != null) {
      helpers.discard(candidate, attempt, conflict);
      misses++;
      return false;
    }
    Decisions.log("commits the attempt at {}", candidate);
    misses--;
    candidate.committedNanos = attempt.nanos();
    attempt.output().replay(output);
    return true;
  }

  @Override
  public long picks() {
    return picks.count();
  }

  @Override
  public boolean takes(Value body, int roundsLeft, boolean hasPicked) {
    Task task = current;
    return task != null
        && !inLoop
        && task.files().isEmpty()
        // A short loop around the picks is better left to the loops inside it.
        && (hasPicked
            ? roundsLeft >= 2 * work.division().jobs()
            : roundsLeft > 1 && body.toString().contains(FilePicks.FILTER))
        && !work.division().unsplit().match(task.path())
        && !work.division().exclusive().match(task.path());
  }

  @Override
  public Value run(Loop loop, int first) {
    Ledger ledger = Objects.requireNonNull(books.ledger);
    String script = Objects.requireNonNull(current).path();
    List<FrameImage> frames = FrameImage.ofStack(interp.frame());
    Deque<Candidate> offered = new ArrayDeque<>();
    ledger.watchFrames(interp.frame());
    inLoop = true;
    misses = 0;
    try {
      for (int round = first; round < loop.rounds(); round++) {
        int end = Math.min(loop.rounds(), round + LOOKAHEAD * work.division().jobs());
        while (speculation != null
            && misses < PATIENCE * work.division().jobs()
            && round + offered.size() < end) {
          int next = round + offered.size();
          offered.add(
              Candidate.of(
                  script,
                  new Candidate.LoopRound(next, loop.script(next), interp.scriptFile(), frames),
                  next == first));
          speculation.offer(List.of(offered.getLast()));
        }
        int number = round;
        Value result =
            Loop.resultAfter(
                perform(offered.poll(), "a file of " + script, () -> loop.run(number)));
        if (result != null) {
          return result;
        }
      }
      return Value.EMPTY;
    } finally {
      if (speculation != null) {
        offered.forEach(speculation::passed);
      }
      inLoop = false;
      ledger.watchFrames(interp.globals());
    }
  }
}
