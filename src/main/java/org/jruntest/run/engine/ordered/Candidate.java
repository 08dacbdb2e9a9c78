package org.jruntest.run.engine.ordered;

import java.util.List;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Script;
import org.jruntest.run.plan.Task;
import org.jruntest.tcl.eval.FrameImage;
import org.jruntest.tcl.io.file.FileAccess;
import org.jspecify.annotations.Nullable;

/** A unit that is on offer to the other workers. {@link Speculation}'s lock guards what changes. */
final class Candidate {
  /** After so many dropped attempts, a unit waits for its turn. */
  private static final int MOST_ATTEMPTS = 4;

  enum State {
    FREE,
    RUNNING,
    DONE,
    /** It is the first worker's to run. */
    RESERVED,
    /** Its turn is over. */
    PASSED
  }

  /** One round of a loop, as a script for the innermost of the frames. */
  record LoopRound(int number, String script, String file, List<FrameImage> frames) {}

  final String path;

  /** One of these two is set. */
  final @Nullable Script script;

  final @Nullable LoopRound round;

  /** The unit that it depended on last time, and so waits for. */
  final @Nullable Candidate awaited;

  final long expectedMillis;
  final boolean exclusive;

  State state = State.FREE;
  @Nullable Speculator runner;
  @Nullable Attempt attempt;
  int attempts;
  long startNanos;

  /** How long the attempt took that was committed, if one was. */
  long committedNanos;

  private Candidate(
      String path,
      @Nullable Script script,
      @Nullable LoopRound round,
      @Nullable Candidate awaited,
      long expectedMillis,
      boolean exclusive) {
    this.path = path;
    this.script = script;
    this.round = round;
    this.awaited = awaited;
    this.expectedMillis = expectedMillis;
    this.exclusive = exclusive;
  }

  static Candidate of(Task task, @Nullable Candidate awaited, Workload work) {
    String path = task.path();
    Candidate candidate =
        new Candidate(
            path,
            task.script(),
            null,
            awaited,
            expectedMillis(path, work),
            work.division().exclusive().match(path));
    if (candidate.exclusive || !task.files().isEmpty() || work.timings().needsItsTurn(path)) {
      candidate.state = State.RESERVED;
    }
    return candidate;
  }

  /** Of the scripts that have no timing, the one with more text is taken for the longer. */
  private static long expectedMillis(String path, Workload work) {
    long timed = work.timings().expectedMillis(path);
    FileStatus file = FileQueries.findStatus(FileAccess.of(work.run().interp()).locate(path), true);
    return timed < Long.MAX_VALUE || file == null ? timed : Integer.MAX_VALUE + file.size();
  }

  /** The first round is the first worker's, which is about to start it. */
  static Candidate of(String path, LoopRound round, boolean reserved) {
    Candidate candidate = new Candidate(path, null, round, null, Long.MAX_VALUE, false);
    candidate.state = reserved ? State.RESERVED : State.FREE;
    return candidate;
  }

  boolean isReady() {
    return state == State.FREE && (awaited == null || awaited.state == State.PASSED);
  }

  boolean wasTried() {
    return attempts > 0;
  }

  /** Frees it for another attempt, unless it has had enough. */
  void release(boolean mayBeTriedAgain) {
    state = mayBeTriedAgain && attempts < MOST_ATTEMPTS ? State.FREE : State.RESERVED;
    runner = null;
    attempt = null;
  }

  @Override
  public String toString() {
    return round == null ? path : "round " + (round.number() + 1) + " of a loop in " + path;
  }
}
