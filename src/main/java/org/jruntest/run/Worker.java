package org.jruntest.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jruntest.framework.Globals;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jruntest.run.parallel.Exit;
import org.jruntest.run.parallel.Job;
import org.jruntest.run.parallel.Participation;
import org.jruntest.run.parallel.Relocation;
import org.jruntest.run.parallel.Tally;
import org.jruntest.run.parallel.Transcript;
import org.jruntest.run.parallel.Variant;
import org.jruntest.run.parallel.WorkQueue;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** One interpreter, on a thread of its own, that runs what the queue hands it. */
final class Worker {
  private static final Listener DISCARD = event -> {};

  /** A script's argument that chooses none of its files. */
  private static final String NO_FILE = "/no/file/";

  private final Crew crew;
  private final Interp interp;
  private final EventLoop loop;
  private final WorkQueue.Seat seat = new WorkQueue.Seat();
  private final Set<Variant> opened = new HashSet<>();
  private final Schedule schedule;
  private final Counters counters;
  private final EndingWatch ending;
  private final @Nullable Inheritance inheritance;

  private Listener output;
  private @Nullable Participation participation;
  private boolean working;
  private boolean stopped;

  /** Grows with how well its state suits the end of the run: a later variant, and scripts run. */
  private int progress;

  /**
   * Starts the interpreter up, which writes nothing: the coordinator has written the same.
   *
   * @throws ExitRequest or a {@link TclException} if the suite does not start in this worker
   */
  Worker(Crew crew, Interp interp, WorkerSetup setup, Listener startupOutput) {
    this.crew = crew;
    this.interp = interp;
    this.loop = EventLoop.of(interp);
    this.output = startupOutput;
    Relocation relocation = setup.relocation(this::forward);
    Patterns.shareCache(interp, crew.patterns());
    new Startup(interp, crew.request()).perform(relocation, setup::afterConfiguration);
    setup.afterStartup();
    crew.oversight().prepare(interp);
    schedule = new Schedule(interp);
    schedule.announceVariants();
    counters = new Counters(interp, relocation::apply);
    ending = new EndingWatch(interp);
    inheritance = setup.isolatesItsScripts() ? null : new Inheritance(interp, crew.globalUse());
    crew.splitting().connect(interp, file -> participation == null || participation.pick(file));
    output = DISCARD;
  }

  private void forward(Event event) {
    if (!(event instanceof Event.FileOpened)) {
      output.on(event);
    }
  }

  int progress() {
    return progress;
  }

  /** Has the worker drop what it is doing. Any thread may call this. */
  void stop() {
    interp.interrupt(
        unused -> {
          if (working) {
            stopped = true;
            DetachedPipelines.of(interp).doom();
            throw new ExitRequest(0);
          }
        });
    loop.wake();
  }

  void work() throws InterruptedException {
    for (WorkQueue.Task task = crew.queue().next(seat);
        task != null;
        task = crew.queue().next(seat)) {
      if (task instanceof WorkQueue.Open open) {
        open(open.variant());
      } else if (task instanceof WorkQueue.Enter enter) {
        enter(enter.variant());
      } else if (task instanceof WorkQueue.Play play) {
        play(play.job(), play.first());
      } else {
        leave(((WorkQueue.Leave) task).variant());
      }
    }
  }

  /** Runs a step with its output going to the listener, and tells if it asked to end the run. */
  private @Nullable Exit perform(Listener listener, Runnable step) {
    output = listener;
    working = true;
    try {
      step.run();
      return null;
    } catch (ExitRequest request) {
      return ending.explain(request);
    } catch (TclException e) {
      working = false;
      return new Exit(Fatal.report(interp, e), false);
    } finally {
      working = false;
      output = DISCARD;
    }
  }

  private void open(Variant variant) {
    opened.add(variant);
    counters.take();
    crew.shard().mark(variant.heading(), ShardMark.common(variant.index(), 0));
    Exit exit =
        perform(
            event -> variant.heading().on(event),
            () -> {
              setUp(variant, true);
              List<Pass> passes = schedule.passes();
              for (int i = 0; i < passes.size(); i++) {
                int pass = i;
                passes
                    .get(i)
                    .around(
                        interp,
                        () -> variant.addPass(plans(variant, pass), crew.shard(), counters.take()));
              }
            });
    close(variant, variant.heading(), exit);
    if (exit != null) {
      seat.bar(variant);
    }
    crew.queue().opened(variant);
  }

  private List<Job.Plan> plans(Variant variant, int pass) {
    List<Script> scripts = crew.oversight().scripts(interp);
    // After the first round of a serial run, every script has run before.
    int ranBefore = variant.index() == 0 && pass == 0 ? 0 : scripts.size();
    List<String> twoRounds =
        Stream.concat(scripts.stream(), scripts.stream()).map(Script::path).toList();
    return IntStream.range(0, scripts.size())
        .mapToObj(
            i ->
                crew.plan(
                    interp,
                    pass,
                    scripts.get(i),
                    twoRounds.subList(Math.min(i, ranBefore), ranBefore + i)))
        .toList();
  }

  private void setUp(Variant variant, boolean patient) {
    BoardLease.of(interp).setPatient(patient);
    schedule.enter(variant.name());
    progress = Math.max(progress, 2 * variant.index() + 1);
  }

  private void close(Variant variant, Transcript.Part part, @Nullable Exit exit) {
    if (exit != null && !stopped) {
      part.exitAfter(exit);
      crew.queue().cancelAfter(variant.index(), Integer.MAX_VALUE);
    }
    part.close(counters.take());
  }

  /** The worker that opened the variant runs whatever this one cannot. */
  private void enter(Variant variant) {
    try {
      if (perform(DISCARD, () -> setUp(variant, false)) == null) {
        return;
      }
    } catch (BoardLease.Busy expected) {
      // As for a set-up that failed.
    }
    BoardLease.of(interp).release();
    seat.bar(variant);
  }

  private void leave(Variant variant) {
    boolean isOpener = opened.remove(variant);
    Listener footer = isOpener ? variant.footer() : DISCARD;
    counters.take();
    crew.shard().mark(footer, ShardMark.endOfVariant(variant.index()));
    Exit exit = perform(footer, () -> schedule.release(variant.name()));
    if (isOpener) {
      close(variant, variant.footer(), exit);
    }
  }

  private void play(Job job, boolean first) {
    inherit(job.plan());
    long start = System.nanoTime();
    Participation share = new Participation(crew.rules(), job, counters::take);
    participation = share;
    try {
      share.play(first, () -> attempt(job.plan(), share), counters::forgetNames);
    } finally {
      participation = null;
      progress += progress % 2;
      crew.timings()
          .add(job.plan().path(), TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start));
      crew.queue().left(job);
    }
  }

  /**
   * Runs the scripts whose variables this one needs, without their files, and drops the results.
   */
  private void inherit(Job.Plan plan) {
    if (inheritance == null) {
      return;
    }
    for (String provider : inheritance.prepareFor(plan.path(), plan.earlier())) {
      runInPass(plan.pass(), new Script(provider, NO_FILE), DISCARD);
      counters.take();
    }
  }

  private void attempt(Job.Plan plan, Participation share) {
    Exit exit =
        runInPass(plan.pass(), new Script(plan.path(), plan.arguments()), crew.watching(share));
    if (stopped) {
      share.interrupt();
    } else if (exit != null) {
      share.exit(exit);
    }
  }

  /** Only the script's own output goes to the listener, and not that of the pass around it. */
  private @Nullable Exit runInPass(int pass, Script script, Listener listener) {
    Runnable run =
        () -> {
          output = listener;
          new ScriptRunner(interp).run(script);
          output = DISCARD;
        };
    return perform(DISCARD, () -> schedule.passes().get(pass).around(interp, run));
  }

  /** Ends the run as a serial one ends, with the tally of all workers; returns the exit status. */
  int finish(Tally ofLastVariant, Tally ofRun, Listener listener) {
    counters.publish(ofLastVariant, ofRun);
    ending.disarm();
    // A request to stop that came too late for the scripts must not hit the summary.
    interp.pollInterrupts();
    Exit exit = perform(listener, () -> interp.call("log_and_exit"));
    return exit == null ? new Globals(interp).number("exit_status") : exit.status();
  }
}
