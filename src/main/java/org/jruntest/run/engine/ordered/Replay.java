package org.jruntest.run.engine.ordered;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.report.Event;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.plan.Task;
import org.jruntest.run.record.Journal;
import org.jruntest.run.record.JournalState;
import org.jruntest.run.script.ScriptRunner;
import org.jruntest.run.state.Change;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.ThingCodec;
import org.jruntest.run.state.files.FileCensus;
import org.jruntest.run.state.files.FileIndex;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Gives a resumed run the output and the state of the scripts that the journal has. */
final class Replay {
  private final Workload work;
  private final Interp interp;
  private final Journal journal;
  private final Books books;
  private final Output output;

  /** When the last script that has been replayed ended, in the earlier run. */
  private long lastEnd;

  /** Files that the earlier run wrote after that, up to its break. */
  private Set<Thing> writtenLater = Set.of();

  /** Whether the set-up or a script has written files again, over what scripts had made of them. */
  private boolean filesRewound;

  Replay(Workload work, Books books, Output output) {
    this.work = work;
    this.interp = work.run().interp();
    this.journal = work.run().journal();
    this.books = books;
    this.output = output;
  }

  /** In format 1 a shard's entry may hold only some of the script's files, dealt in another way. */
  boolean has(Task task) {
    return journal.has(task.key())
        && (journal.stateOf(task.key()) != null || !work.run().options().shard().marked());
  }

  /** The set-up has run again, and may have undone the work of the scripts that come next. */
  void checkSetUp() {
    FileIndex files = books.files;
    if (files == null || filesRewound) {
      return;
    }
    books.account();
    FileCensus atBreak = work.run().filesAtBreak();
    Thing changed = atBreak == null ? null : atBreak.findChanged(files);
    if (changed != null) {
      Decisions.log("runs the finished scripts again, since the set-up changed {}", changed);
    }
    filesRewound = atBreak == null || changed != null;
  }

  void replay(Task task) {
    JournalState left = journal.stateOf(task.key());
    List<String> doubts = new ArrayList<>();
    output.replayed(
        journal,
        task.key(),
        () -> {
          if (work.independence() == Independence.NOTHING
              && (filesRewound || !restore(task, left, doubts))) {
            runAgain(task, doubts);
          }
        });
    doubts.forEach(this::fail);
    if (left != null) {
      books.adopt(left);
      lastEnd = left.endMillis();
      writtenLater = writtenAfter(lastEnd);
    }
  }

  /** Repeats the script's writes, or tells that only the script itself can. */
  private boolean restore(Task task, @Nullable JournalState left, List<String> doubts) {
    byte[] stored = left == null ? null : left.changes();
    if (stored == null) {
      return false;
    }
    List<Change> changes = ThingCodec.decode(stored);
    if (changes.stream().anyMatch(this::emptiesFacility)) {
      return false;
    }
    for (Change change : changes) {
      if (!books.state.apply(change) && change.thing().kind() == Thing.Kind.FACILITY) {
        doubts.add(change.thing() + " cannot be as " + task.path() + " left it");
      }
    }
    return true;
  }

  private boolean emptiesFacility(Change change) {
    return change.thing().kind() == Thing.Kind.FACILITY
        && change.value() == null
        && books.state.get(change.thing()) != null;
  }

  private Set<Thing> writtenAfter(long millis) {
    FileIndex files = books.files;
    if (files == null) {
      return Set.of();
    }
    Set<Thing> written = new HashSet<>(files.modifiedBetween(millis, journal.openedMillis()));
    FileCensus atBreak = work.run().filesAtBreak();
    written.removeIf(file -> atBreak != null && atBreak.isRemade(file, files));
    return written;
  }

  private void runAgain(Task task, List<String> doubts) {
    Decisions.log("runs {} again, for the state that the journal lacks", task.path());
    writtenLater = writtenAfter(lastEnd);
    List<String> earlier = new ArrayList<>();
    List<String> again = new ArrayList<>();
    journal.replay(task.key(), event -> noteResult(event, earlier));
    output.unrecorded(
        event -> noteResult(event, again), () -> new ScriptRunner(interp).run(task.script()));
    String ranAgain = task.path() + " had to run again for the state that it leaves, and ";
    Thing file = findWrittenTwice();
    if (!again.equals(earlier)) {
      doubts.add(ranAgain + "gave other results");
    } else if (file != null) {
      doubts.add(ranAgain + "changed " + file + " a second time");
    }
    filesRewound |=
        books.account().delta().entries().entrySet().stream()
            .anyMatch(
                entry ->
                    entry.getKey().kind() == Thing.Kind.FILE
                        && entry.getValue().differ()
                        && !Thing.isOpaque(entry.getValue().after()));
  }

  private static void noteResult(Event event, List<String> results) {
    if (event instanceof Event.Result result) {
      results.add(result.outcome().name());
    }
  }

  /** The script has really run. If the break came in it, it may have met its own leftovers. */
  void checkRestart(Task task) {
    Thing file = writtenLater.isEmpty() ? null : findWrittenTwice();
    writtenLater = Set.of();
    if (file != null) {
      fail(task.path() + " went on from " + file + " as it had left it when the run broke off");
    }
  }

  private @Nullable Thing findWrittenTwice() {
    Footprint footprint = books.account().footprint();
    return writtenLater.stream()
        .filter(file -> footprint.read(file) && footprint.wrote(file))
        .findFirst()
        .orElse(null);
  }

  private void fail(String doubt) {
    interp.call(
        Proc.CLONE_OUTPUT, "ERROR: --resume: " + doubt + ", so results from here on may be wrong.");
    interp.globals().set(Global.EXIT_STATUS, Fatal.STATUS);
  }
}
