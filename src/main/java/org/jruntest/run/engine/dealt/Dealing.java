package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.posix.PosixException;
import org.jruntest.regex.RegexCache;
import org.jruntest.report.Listener;
import org.jruntest.report.ReportException;
import org.jruntest.report.ShardMark;
import org.jruntest.run.engine.work.Strategy;
import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.plan.Round;
import org.jruntest.run.record.Counters;
import org.jruntest.run.record.Exit;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.PoolSeat;
import org.jruntest.run.suite.Suites;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.pattern.Patterns;
import org.jspecify.annotations.Nullable;

/**
 * Runs a suite whose scripts, or whose files, are independent. Each worker has started up by
 * itself, and takes what no other has taken.
 */
public final class Dealing implements Strategy {
  private final Workload work;
  private final Interp interp;
  private final Counters counters;
  private final Agenda agenda;
  private final Worker first;
  private final PoolSeat seat;
  private final List<Helper> helpers = new ArrayList<>();
  private Listener output;

  public Dealing(Workload work) {
    this.work = work;
    this.interp = work.run().interp();
    this.seat = BoardLease.of(interp).seat();
    this.counters = Suites.countersOf(interp, UnaryOperator.identity());
    this.agenda = new Agenda(work.division().jobs() - 1, work.tokens());
    this.output = work.run().counted();
    this.first = new Worker(work, interp, counters, listener -> output = listener);
    Events.of(interp).connect(event -> output.on(event));
    if (work.division().jobs() > 1) {
      startHelpers();
    }
  }

  private void startHelpers() {
    FileAccess files = FileAccess.of(interp);
    byte[] directory = files.resolve(work.run().start().directory());
    String suite = new Globals(interp).text(Global.TESTSUITEDIR);
    RegexCache patterns = Patterns.cacheOf(interp);
    try {
      DirectoryImage image =
          new DirectoryImage(
              directory,
              files.resolve(files.normalize(suite)),
              work.run().reporting().ownFolders());
      for (int number = 2; number <= work.division().jobs(); number++) {
        helpers.add(
            new Helper(
                work, agenda, number, new WorkerDirectory(directory, image), suite, patterns));
      }
    } catch (PosixException e) {
      helpers.forEach(Helper::close);
      throw new ReportException(
          "the workers' scratch directories beside " + work.run().start().directory(), e);
    }
    helpers.forEach(Helper::start);
  }

  @Override
  public void run(Round round) {
    Counters.Saved saved = counters.save();
    counters.take();
    Exit exit;
    try (WorkQueue queue = new WorkQueue(work, round)) {
      try {
        agenda.add(queue);
        exit = workAndWait(queue);
        if (exit != null) {
          queue.stop();
          stopHelpers();
          queue.transcript().drain();
        }
      } finally {
        output = work.run().counted();
      }
      counters.restore(saved, queue.transcript().takeTally());
    }
    if (exit != null && exit.withSummary()) {
      interp.call(Proc.LOG_AND_EXIT);
    }
    if (exit != null) {
      throw new ExitRequest(exit.status());
    }
  }

  /** Returns what cut the round short, if anything did. */
  private @Nullable Exit workAndWait(WorkQueue queue) {
    try {
      first.work(queue, seat::lendIfClaimed);
      Waiting.until(interp, queue, queue::isWritten, this::attendToHelpers);
      Exit exit = queue.transcript().exit();
      if (exit == null) {
        seat.reclaim();
      }
      return exit;
    } catch (ExitRequest request) {
      return new Exit(request.status(), false);
    }
  }

  private void attendToHelpers() {
    helpers.forEach(Helper::rethrowFailure);
    seat.lendIfClaimed();
  }

  @Override
  public void leaveVariant() {
    agenda.leaveVariant();
    Waiting.until(interp, agenda, agenda::isDone, this::attendToHelpers);
    seat.reclaim();
  }

  private void stopHelpers() {
    agenda.close();
    helpers.forEach(Helper::stop);
    helpers.forEach(Helper::close);
  }

  /** Their files reach the real directory before the tool's version is asked for. */
  @Override
  public void between(ShardMark mark, String title) {
    if (mark.equals(ShardMark.totalsOfRun())) {
      agenda.close();
      helpers.forEach(Helper::close);
    }
  }

  @Override
  public void close() {
    stopHelpers();
  }
}
