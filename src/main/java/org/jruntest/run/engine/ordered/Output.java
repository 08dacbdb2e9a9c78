package org.jruntest.run.engine.ordered;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jruntest.framework.Events;
import org.jruntest.framework.FilePicks;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.options.ScriptPatterns;
import org.jruntest.run.plan.Task;
import org.jruntest.run.record.Backlog;
import org.jruntest.run.record.Counters;
import org.jruntest.run.record.HeldOutput;
import org.jruntest.run.record.Journal;
import org.jruntest.run.record.Recording;
import org.jruntest.run.record.Spool;
import org.jruntest.run.record.Tally;
import org.jruntest.run.suite.Suites;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** Decides where the first worker's events go. */
final class Output implements Listener, AutoCloseable {
  private final Interp interp;
  private final Listener counted;
  private final Counters counters;
  private final Backlog backlog = new Backlog();
  private Listener target;
  private boolean inScript;

  /** While files are running whose results are not wanted, the counters from before them. */
  private Counters.@Nullable Saved beforeMuting;

  private boolean unrecorded;
  private @Nullable Runnable atNextResult;

  Output(RunContext run) {
    this.interp = run.interp();
    this.counted = run.counted();
    this.counters = Suites.countersOf(interp, UnaryOperator.identity());
    this.target = counted;
    Events.of(interp).connect(this);
  }

  @Override
  public void on(Event event) {
    // A script may have several attempts, but it starts and finishes once.
    boolean isBracket =
        event instanceof Event.ScriptStarted || event instanceof Event.ScriptFinished;
    if (beforeMuting == null && !(inScript && isBracket)) {
      target.on(event);
    }
    if (atNextResult != null && event instanceof Event.Result) {
      atNextResult.run();
      atNextResult = null;
    }
  }

  void atNextResult(Runnable action) {
    atNextResult = action;
  }

  Spool newSpool() {
    return new Spool(backlog);
  }

  boolean isRecorded() {
    return !unrecorded;
  }

  /** Runs the script's work with a copy of its events in the recording, and returns its tally. */
  Tally recorded(Recording recording, Task task, Consumer<Listener> heading, Runnable work) {
    Listener sink =
        event -> {
          counted.on(event);
          recording.on(event);
        };
    sink.on(new Event.ScriptStarted(task.path()));
    heading.accept(sink);
    Tally tally = counters.measure(() -> divert(sink, () -> narrowedTo(task.files(), work)));
    sink.on(new Event.ScriptFinished(task.path()));
    return tally;
  }

  /** Runs the work with its events going to the receiver alone, and counts nothing of it. */
  void unrecorded(Listener receiver, Runnable work) {
    Counters.Saved saved = counters.save();
    unrecorded = true;
    try {
      divert(receiver, work);
    } finally {
      unrecorded = false;
      counters.restore(saved, Tally.NONE);
    }
  }

  /** Runs the work, which sets state, and then writes and counts what the journal has. */
  void replayed(Journal journal, String key, Runnable work) {
    Counters.Saved saved = counters.save();
    work.run();
    counters.restore(saved, journal.replay(key, counted));
  }

  /** Runs the work with its events held back, and writes those of its last attempt. */
  void holding(Consumer<HeldOutput> work) {
    HeldOutput held =
        new HeldOutput(
            target instanceof HeldOutput outer ? outer.ofRetriedPart() : target, newSpool());
    try {
      divert(held, () -> work.accept(held));
    } finally {
      mute(false);
      Tally standing = held.accept();
      if (standing.exitStatus() != 0) {
        counters.restore(counters.save(), standing);
      }
    }
  }

  private void divert(Listener receiver, Runnable work) {
    Listener outer = target;
    boolean wasInScript = inScript;
    target = receiver;
    inScript = true;
    try {
      work.run();
    } finally {
      target = outer;
      inScript = wasInScript;
    }
  }

  /** The other files run too, for the state that they leave, but their results are dropped. */
  private void narrowedTo(Set<String> files, Runnable work) {
    if (files.isEmpty()) {
      work.run();
      return;
    }
    ScriptPatterns wanted = new ScriptPatterns(List.copyOf(files));
    FilePicks.of(interp)
        .filterBy(
            file -> {
              mute(!wanted.match(file));
              return true;
            });
    try {
      work.run();
    } finally {
      FilePicks.of(interp).filterBy(file -> true);
      mute(false);
    }
  }

  /** The attempt has ended, and with it any file whose results are not wanted. */
  void endAttempt() {
    mute(false);
  }

  private void mute(boolean muted) {
    if (muted && beforeMuting == null) {
      beforeMuting = counters.save();
    } else if (!muted && beforeMuting != null) {
      counters.restore(beforeMuting, Tally.NONE);
      beforeMuting = null;
    }
  }

  @Override
  public void close() {
    backlog.close();
  }
}
