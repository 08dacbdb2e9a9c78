package org.jruntest.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import org.jruntest.framework.Globals;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.PosixException;
import org.jruntest.regex.RegexCache;
import org.jruntest.report.Listener;
import org.jruntest.report.ReportException;
import org.jruntest.report.ShardMark;
import org.jruntest.run.parallel.DirectoryImage;
import org.jruntest.run.parallel.Exit;
import org.jruntest.run.parallel.GlobalUse;
import org.jruntest.run.parallel.Journal;
import org.jruntest.run.parallel.Participation;
import org.jruntest.run.parallel.ProcedureTexts;
import org.jruntest.run.parallel.ScratchDirectory;
import org.jruntest.run.parallel.Shard;
import org.jruntest.run.parallel.Tally;
import org.jruntest.run.parallel.Transcript;
import org.jruntest.run.parallel.Variant;
import org.jruntest.run.parallel.WorkQueue;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.file.FileAccess;
import org.jspecify.annotations.Nullable;

/**
 * Runs the scripts on workers. Its own interpreter runs none: it writes the heading and each
 * variant's summary, and takes the signals.
 */
final class Coordinator {
  private final Interp interp;
  private final Listener listener;
  private final Division division;
  private final Schedule schedule;
  private final EventLoop loop;
  private final Counters counters;
  private final EndingWatch ending;
  private final Transcript transcript;
  private final List<Variant> variants = new ArrayList<>();
  private final List<ScratchDirectory> scratches = new ArrayList<>();
  private final List<WorkerThread> workers = new ArrayList<>();
  private final Crew crew;

  private Tally ofRun = Tally.NONE;
  private Tally ofVariant = Tally.NONE;

  /** The listener must be safe for several threads, and be the interpreter's own. */
  Coordinator(
      Interp interp,
      RunRequest request,
      StartingPoint start,
      Division division,
      Listener listener,
      @Nullable Profile profile,
      Oversight oversight,
      Journal journal) {
    this.interp = interp;
    this.listener = listener;
    this.division = division;
    this.schedule = new Schedule(interp);
    this.loop = EventLoop.of(interp);
    this.counters = new Counters(interp, UnaryOperator.identity());
    this.ending = new EndingWatch(interp);
    this.transcript = new Transcript(listener, oversight, this::wake);
    Transcript.Part last = transcript.first();
    for (String name : schedule.announceVariants()) {
      variants.add(new Variant(variants.size(), name, last, journal));
      last = variants.get(variants.size() - 1).summary();
    }
    last.insertAfter();
    Participation.Rules rules =
        new Participation.Rules(
            transcript, new WorkQueue(variants), division.shard(), division.retries());
    ProcedureTexts procedures = ScriptTexts.procedures(interp);
    this.crew =
        new Crew(
            request,
            start,
            division,
            rules,
            new Splitting(interp, procedures),
            new GlobalUse(procedures),
            TimingsFile.read(interp),
            new RegexCache(),
            journal,
            profile,
            oversight);
  }

  /** Runs everything, and returns the exit status. */
  int run() {
    try (transcript) {
      Shard shard = division.shard();
      shard.mark(listener, ShardMark.start(shard.number(), shard.count()));
      transcript.first().close(counters.take());
      startWorkers();
      return finish(supervise());
    } finally {
      stopWorkers();
      workers.forEach(worker -> worker.dismiss(unused -> {}));
      removeScratchDirectories();
    }
  }

  private void startWorkers() {
    FileAccess files = FileAccess.of(interp);
    byte[] directory = files.resolve(crew.start().directory());
    try {
      DirectoryImage image =
          division.jobs() == 1
              ? null
              : new DirectoryImage(
                  directory,
                  files.resolve(files.normalize(new Globals(interp).text("testsuitedir"))));
      for (int number = 2; image != null && number <= division.jobs(); number++) {
        scratches.add(new ScratchDirectory(directory, image, number));
      }
    } catch (PosixException e) {
      throw new ReportException(
          "the workers' scratch directories beside " + crew.start().directory(), e);
    }
    for (int number = 1; number <= division.jobs(); number++) {
      workers.add(
          new WorkerThread(
              crew, number, number == 1 ? null : scratches.get(number - 2), this::wake));
    }
    workers.forEach(WorkerThread::start);
  }

  /** Writes the summaries as they fall due. Returns what cut the run short, if anything did. */
  private @Nullable Exit supervise() {
    try {
      for (Variant variant : variants) {
        await(() -> variant.summary().isReached() || transcript.exit() != null || anyFailed());
        if (!variant.summary().isReached()) {
          return transcript.exit();
        }
        summarise(variant);
      }
      await(this::allIdle);
      return null;
    } catch (ExitRequest signal) {
      return ending.explain(signal);
    }
  }

  private void summarise(Variant variant) {
    collectTally();
    counters.publish(ofVariant, ofRun);
    division.shard().mark(listener, ShardMark.totalsOfVariant(variant.index()));
    schedule.summarise(variant.name());
    variant.summary().close(Tally.NONE);
  }

  private void collectTally() {
    ofVariant = transcript.takeTally();
    ofRun = ofRun.plus(ofVariant);
  }

  private int finish(@Nullable Exit cutShort) {
    stopWorkers();
    workers.forEach(WorkerThread::rethrowFailure);
    if (cutShort != null) {
      transcript.drain();
      collectTally();
      if (!cutShort.withSummary()) {
        return cutShort.status();
      }
      ofRun = ofRun.plus(new Tally(Map.of(), cutShort.status(), List.of()));
    }
    division.shard().mark(listener, ShardMark.totalsOfRun());
    AtomicInteger status = new AtomicInteger();
    WorkerThread last = Collections.max(workers, Comparator.comparingInt(WorkerThread::progress));
    last.dismiss(worker -> status.set(worker.finish(ofVariant, ofRun, listener)));
    last.rethrowFailure();
    if (cutShort == null) {
      division.shard().mark(listener, ShardMark.FINISHED);
      crew.journal().runEnded();
      TimingsFile.write(interp, crew.timings(), division);
    }
    return status.get();
  }

  private void stopWorkers() {
    crew.queue().stop();
    workers.forEach(WorkerThread::stop);
    while (!allIdle()) {
      try {
        await(this::allIdle);
      } catch (ExitRequest ignored) {
        // A second signal: the run is ending already.
      }
    }
  }

  private void removeScratchDirectories() {
    for (ScratchDirectory scratch : scratches) {
      try {
        scratch.close();
      } catch (PosixException e) {
        interp.call(
            "send_error",
            "WARNING: couldn't keep the files that a worker wrote: " + e.getMessage() + "\n");
      }
    }
  }

  private boolean allIdle() {
    return workers.stream().allMatch(WorkerThread::isIdle);
  }

  private boolean anyFailed() {
    return workers.stream().anyMatch(WorkerThread::hasFailed);
  }

  private void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      loop.doOneEvent(Deadline.NEVER);
    }
  }

  /** Ends the coordinator's wait with an event. Any thread may call this. */
  private void wake() {
    interp.interrupt(unused -> loop.whenIdle(() -> {}));
    loop.wake();
  }
}
