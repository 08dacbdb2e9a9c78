package org.jruntest.run.engine.ordered;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.ShardMark;
import org.jruntest.run.engine.work.Strategy;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Shard;
import org.jruntest.run.plan.Round;
import org.jruntest.run.plan.Task;
import org.jruntest.run.record.Journal;
import org.jruntest.run.record.JournalState;
import org.jruntest.run.record.Recording;
import org.jruntest.run.record.Tally;
import org.jruntest.tcl.eval.Interp;

/**
 * Goes through the scripts in order on the first worker, which so has the serial run's state at all
 * times. Where another worker has run a script or a file ahead of its turn, on state that proves
 * right, its writes and its output take the place of running it.
 */
public final class InOrder implements Strategy {
  private final Workload work;
  private final Interp interp;
  private final Shard shard;
  private final Output output;
  private final Books books;
  private final Units units;
  private final Replay replay;

  public InOrder(Workload work) {
    this.work = work;
    this.interp = work.run().interp();
    this.shard = work.run().options().shard();
    this.output = new Output(work.run());
    this.books = new Books(work);
    this.units = new Units(work, books, output);
    this.replay = new Replay(work, books, output);
  }

  @Override
  public void run(Round round) {
    List<Task> tasks = new ArrayList<>(round.tasks());
    tasks.removeIf(task -> task.role() == Task.Role.FOREIGN || task.role() == Task.Role.SKIPPED);
    if (tasks.stream().anyMatch(replay::has)) {
      replay.checkSetUp();
    }
    units.open(round, tasks.stream().filter(task -> !replay.has(task)).toList());
    for (Task task : tasks) {
      ShardMark mark = ShardMark.part(round.variantIndex(), task.number(), 0);
      books.open(mark, task.path(), true);
      if (replay.has(task)) {
        replay.replay(task);
      } else if (task.role() == Task.Role.UNRECORDED) {
        work.mention(task, work.run().listener());
        output.unrecorded(event -> {}, () -> units.runScript(task));
      } else {
        record(task, mark);
      }
    }
  }

  private void record(Task task, ShardMark mark) {
    Journal journal = work.run().journal();
    Recording recording = new Recording(journal);
    Tally tally =
        output.recorded(
            recording,
            task,
            sink -> shard.mark(sink, mark),
            () -> {
              units.runScript(task);
              replay.checkRestart(task);
            });
    tally.errors().forEach(error -> shard.mark(work.run().listener(), ShardMark.ERROR));
    tally.errors().forEach(error -> shard.mark(recording, ShardMark.ERROR));
    recording.close(tally);
    JournalState state = books.stateForJournal(task.key());
    if (state != null) {
      journal.store(state);
    }
    journal.commit(task.key(), List.of(recording));
  }

  @Override
  public void between(ShardMark mark, String title) {
    books.open(mark, title, false);
  }

  @Override
  public void leaveVariant() {
    units.dismissHelpers();
  }

  @Override
  public void finish() {
    byte[] accounts = books.finish();
    if (accounts != null) {
      shard.mark(work.run().listener(), ShardMark.CONTEXT);
      byte[] lines = ShardMark.stateLines(accounts).getBytes(StandardCharsets.US_ASCII);
      work.run().listener().on(new Event.Text(Destination.SUMMARY, lines));
    }
  }

  @Override
  public void close() {
    units.dismissHelpers();
    books.close();
    output.close();
    interp.setLoopRunner(null);
  }
}
