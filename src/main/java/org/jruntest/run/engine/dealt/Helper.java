package org.jruntest.run.engine.dealt;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import org.jruntest.posix.PosixException;
import org.jruntest.regex.RegexCache;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Independence;
import org.jruntest.run.plan.Schedule;
import org.jruntest.run.record.Counters;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.Startup;
import org.jruntest.run.state.files.Relocation;
import org.jruntest.run.suite.Suites;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** A worker after the first: an interpreter on a thread of its own, which starts up by itself. */
final class Helper {
  private final Workload work;
  private final Agenda agenda;
  private final int number;
  private final WorkerDirectory directory;
  private final String suite;
  private final RegexCache patterns;
  private final Thread thread;

  /** What the suite said on its standard error as it started, in case that fails. */
  private final ByteArrayOutputStream complaints = new ByteArrayOutputStream();

  private Listener output = this::keepComplaint;
  private @Nullable Worker worker;
  private volatile @Nullable Runnable stopper;
  private volatile @Nullable Throwable failure;
  private boolean hasToken;

  /** The variant whose board it has. */
  private @Nullable String present;

  private boolean closed;

  /** The suite is where the first worker found it, which can depend on the directory's name. */
  Helper(
      Workload work,
      Agenda agenda,
      int number,
      WorkerDirectory directory,
      String suite,
      RegexCache patterns) {
    this.work = work;
    this.agenda = agenda;
    this.number = number;
    this.directory = directory;
    this.suite = suite;
    this.patterns = patterns;
    this.thread = Tcl.newThread("worker-" + number, this::live);
  }

  void start() {
    thread.start();
  }

  private void live() {
    try {
      hasToken = agenda.admit(number - 2, work.tokens());
      if (hasToken) {
        serve();
      }
    } catch (ExitRequest stopped) {
      Decisions.log("stopped");
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = e;
    }
    returnToken();
    stopper = null;
    if (failure == null) {
      agenda.retire(number - 2);
    }
  }

  private void serve() {
    try (Interp interp = Tcl.newInterp()) {
      EventLoop loop = EventLoop.of(interp);
      BoardLease.of(interp).seat().share(work.roster());
      Relocation relocation = startUp(interp);
      if (relocation != null) {
        stopper =
            () -> {
              interp.interrupt(unused -> leaveOff());
              loop.wake();
            };
        follow(interp, relocation);
      }
    }
  }

  private void returnToken() {
    if (hasToken) {
      hasToken = false;
      work.tokens().giveBack();
    }
  }

  private void leaveOff() {
    if (worker != null) {
      worker.stop();
    }
    throw new ExitRequest(0);
  }

  /** Writes nothing: the first worker has written the same. Gives null if the suite fails. */
  private @Nullable Relocation startUp(Interp interp) {
    RunContext run = work.run();
    try {
      run.start().applyTo(interp);
      Patterns.shareCache(interp, patterns);
      WorkerSetup setup = new WorkerSetup(interp, number, directory.path(), suite);
      Relocation relocation = setup.relocation();
      Listener listener =
          event -> {
            if (!(event instanceof Event.FileOpened)) {
              output.on(relocation.toReal(event));
            }
          };
      new Startup(interp, run.request()).perform(listener, setup::afterConfiguration);
      setup.afterStartup();
      run.reporting().prepare(interp);
      new Schedule(interp).announceVariants();
      output = Worker.DISCARD;
      return relocation;
    } catch (ExitRequest | TclException e) {
      String reason =
          e instanceof TclException error
              ? error.errorInfo()
              : complaints.toString(Charset.defaultCharset());
      run.warn(
          "worker " + number + " could not start, so the others do its share:\n" + reason.strip());
      return null;
    }
  }

  private void keepComplaint(Event event) {
    if (event instanceof Event.Text text && text.destination() == Destination.STANDARD_ERROR) {
      complaints.writeBytes(text.bytes());
    }
  }

  private void follow(Interp interp, Relocation relocation) {
    Schedule schedule = new Schedule(interp);
    Counters counters = Suites.countersOf(interp, relocation::toReal);
    try {
      for (Agenda.Item item; (item = next(interp)) != null; agenda.finished(number - 2)) {
        WorkQueue queue = item.queue();
        if (queue == null) {
          leave(interp, schedule);
        } else if (awaitToken(interp, queue)
            && (present != null || enter(interp, schedule, queue.round.variant()))) {
          present = queue.round.variant();
          if (worker == null) {
            worker = new Worker(work, interp, counters, listener -> output = listener);
          }
          Worker own = worker;
          counters.take();
          schedule
              .passes()
              .get(queue.round.pass())
              .around(interp, () -> own.work(queue, () -> yieldBoard(interp)));
        } else if (work.independence() == Independence.FILES) {
          // Without this round's scripts, it would lack what they leave for the next.
          leave(interp, schedule);
          return;
        }
      }
    } catch (BoardLease.Busy claimed) {
      Decisions.log("leaves its board to a worker that has lost its own");
      leave(interp, schedule);
    }
  }

  private Agenda.@Nullable Item next(Interp interp) {
    if (!agenda.hasAnswerFor(number - 2)) {
      returnToken();
      Waiting.until(
          interp, agenda, () -> agenda.hasAnswerFor(number - 2), () -> yieldBoard(interp));
    }
    return agenda.next(number - 2);
  }

  /** False means that the round ended first. */
  private boolean awaitToken(Interp interp, WorkQueue queue) {
    Waiting.until(
        interp,
        agenda,
        () -> hasToken || (hasToken = work.tokens().tryTake()) || queue.isOver(),
        () -> yieldBoard(interp));
    return hasToken;
  }

  private static void yieldBoard(Interp interp) {
    BoardLease.of(interp).seat().throwIfClaimed();
  }

  private void leave(Interp interp, Schedule schedule) {
    String variant = present;
    present = null;
    if (variant != null) {
      BoardLease.of(interp).setPatient(false);
      try {
        schedule.release(variant);
      } catch (BoardLease.Busy e) {
        Decisions.log("lost its board while it left {}", variant);
      }
    }
  }

  /** Tells whether the board has room for this worker, and could be set up. */
  private static boolean enter(Interp interp, Schedule schedule, String variant) {
    BoardLease.of(interp).setPatient(false);
    try {
      schedule.enter(variant);
      BoardLease.of(interp).setPatient(true);
      return true;
    } catch (BoardLease.Busy | TclException e) {
      Decisions.log("stays out of {}: {}", variant, e.toString());
      BoardLease.of(interp).release();
      return false;
    }
  }

  /** Has the helper drop what it is doing. */
  void stop() {
    Runnable stop = stopper;
    if (stop != null) {
      stop.run();
    }
  }

  void rethrowFailure() {
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure != null) {
      throw new IllegalStateException("worker " + number + " failed", failure);
    }
  }

  /** Waits for its end, and moves the files that it wrote to the real directory. */
  void close() {
    if (!closed) {
      closed = true;
      Waiting.forEnd(thread);
      try {
        directory.close();
      } catch (PosixException e) {
        work.run().warn("couldn't keep the files that a worker wrote: " + e.getMessage());
      }
    }
  }
}
