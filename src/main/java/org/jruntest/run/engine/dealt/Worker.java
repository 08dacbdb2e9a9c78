package org.jruntest.run.engine.dealt;

import java.util.List;
import java.util.function.Consumer;
import org.jruntest.report.Listener;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.record.Counters;
import org.jruntest.run.record.Exit;
import org.jruntest.run.script.ScriptRunner;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.RunEnding;
import org.jruntest.run.state.Account;
import org.jruntest.run.state.InterpState;
import org.jruntest.run.state.Ledger;
import org.jruntest.run.state.Rollback;
import org.jruntest.run.state.Tracker;
import org.jruntest.run.suite.GdbSuite;
import org.jruntest.run.suite.Suites;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** One interpreter, as it runs what a {@link WorkQueue} hands it. */
final class Worker {
  static final Listener DISCARD = event -> {};

  private final Workload work;
  private final Interp interp;
  private final Counters counters;
  private final Consumer<Listener> redirect;

  /** Only where a retry must undo what a script left for the later ones. */
  private final @Nullable Ledger ledger;

  private final InterpState state;
  private @Nullable Participation participation;
  private boolean stopped;

  /** The last argument sends the interpreter's events to a listener from then on. */
  Worker(Workload work, Interp interp, Counters counters, Consumer<Listener> redirect) {
    this.work = work;
    this.interp = interp;
    this.counters = counters;
    this.redirect = redirect;
    this.state = new InterpState(interp);
    boolean picksFiles = work.independence() == Independence.FILES;
    if (picksFiles) {
      Suites.connect(interp, file -> participation == null || participation.pick(file));
    }
    this.ledger =
        picksFiles && work.run().options().retries() > 0
            ? new Ledger(state, new Tracker(interp, state, true), null)
            : null;
  }

  /** Has the worker drop what it is doing, and throw an {@link ExitRequest}. */
  void stop() {
    stopped = true;
    DetachedPipelines.of(interp).doom();
    throw new ExitRequest(0);
  }

  /** Runs jobs until there are none left. Only an interruption of the run throws. */
  void work(WorkQueue queue, Runnable betweenJobs) {
    WorkQueue.Seat seat = new WorkQueue.Seat();
    redirect.accept(DISCARD);
    try (EndingWatch ending = new EndingWatch(interp)) {
      for (WorkQueue.Visit visit; (visit = queue.next(interp, seat, betweenJobs)) != null; ) {
        BoardLease.of(interp).seat().reclaim();
        play(queue, visit, ending);
        if (isInterrupted()) {
          throw new ExitRequest(0);
        }
      }
    }
  }

  private boolean isInterrupted() {
    return stopped || RunEnding.of(interp).isPending();
  }

  private void play(WorkQueue queue, WorkQueue.Visit visit, EndingWatch ending) {
    Job job = visit.job();
    Decisions.log("{} {}", visit.first() ? "starts" : "joins", job.task.path());
    long start = System.nanoTime();
    Participation share = new Participation(work, queue, job, counters::take);
    Rollback rollback = ledger == null ? null : new Rollback(interp, state, ledger);
    participation = share;
    try {
      share.play(visit.first(), () -> attempt(job, share, ending), () -> prepareRetry(rollback));
    } finally {
      participation = null;
      work.charge(job.task, System.nanoTime() - start);
      queue.left(job);
    }
    if (ledger != null) {
      ledger.turnTo(new Account(List.of(), "", false));
    }
  }

  private void prepareRetry(@Nullable Rollback rollback) {
    GdbSuite.forgetNames(interp);
    if (rollback != null) {
      Decisions.log(
          "obstacle to undoing the script before its retry: {}",
          String.valueOf(rollback.attempt()));
      counters.take();
    }
  }

  private void attempt(Job job, Participation share, EndingWatch ending) {
    redirect.accept(share);
    try {
      new ScriptRunner(interp).run(job.task.script());
    } catch (ExitRequest request) {
      if (isInterrupted()) {
        share.interrupt();
      } else {
        share.exit(ending.explain(request));
      }
    } catch (TclException e) {
      share.exit(new Exit(Fatal.report(interp, e), false));
    } finally {
      redirect.accept(DISCARD);
    }
  }
}
