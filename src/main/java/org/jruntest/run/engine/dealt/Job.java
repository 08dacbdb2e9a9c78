package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jruntest.report.Event;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.plan.Task;
import org.jruntest.run.record.Journal;
import org.jruntest.run.record.Recording;
import org.jruntest.run.record.Tally;
import org.jruntest.run.record.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * One script in one pass of one variant. Several workers may run it at once: each file that it
 * picks goes to the worker that reaches it first, and its output gets a part of its own.
 */
final class Job {
  final int variant;
  final Task task;

  /** Whether other workers and shards may take files of it. */
  final boolean splits;

  /** Whether nothing else may run at the same time. */
  final boolean exclusive;

  /** Null if the script runs only for the state that it leaves, with none of its files. */
  final Transcript.@Nullable Part opening;

  private final Set<String> claimed = new HashSet<>();
  private final Journal journal;

  /** The parts in their order, and what each has recorded for the journal. */
  private final List<Transcript.Part> parts = new ArrayList<>();

  private final List<Recording> recordings = new ArrayList<>();

  /** Open and empty: it becomes the next file's part, and keeps later scripts waiting. */
  private Transcript.@Nullable Part tail;

  private boolean over;
  private boolean cutShort;

  private boolean completed;

  /** Its parts go right after {@code previous}; without that it has none. */
  Job(Workload work, int variant, Task task, Transcript.@Nullable Part previous) {
    this.journal = work.run().journal();
    this.variant = variant;
    this.task = task;
    this.splits = previous != null && work.splits(task.script());
    this.exclusive = work.division().exclusive().match(task.path());
    this.opening = previous == null ? null : insertAfter(previous);
    this.tail = opening == null ? null : insertAfter(opening);
    this.over = previous == null;
    this.completed = previous == null;
  }

  private Transcript.Part insertAfter(Transcript.Part previous) {
    Transcript.Part part = previous.insertAfter();
    Recording recording = new Recording(journal);
    part.recordIn(recording);
    int place = parts.lastIndexOf(previous) + 1;
    parts.add(place, part);
    recordings.add(place, recording);
    return part;
  }

  synchronized Transcript.Part tail() {
    return Objects.requireNonNull(tail);
  }

  /**
   * The part for the pick, or null if it is taken. A worker that owns the pick before it may be
   * inside that one, where no other worker looks, so its new part follows at once.
   */
  synchronized Transcript.@Nullable Part claim(String pick, Transcript.@Nullable Part previous) {
    if (over || !claimed.add(pick)) {
      return null;
    } else if (previous != null) {
      return insertAfter(previous);
    }
    Transcript.Part part = tail();
    tail = insertAfter(part);
    return part;
  }

  /** The script ended in this part, so a serial run would not have reached any later file. */
  synchronized void endIn(Transcript.Part last) {
    over = true;
    last.discardUpTo(tail());
    int kept = parts.lastIndexOf(last) + 1;
    if (kept > 0) {
      int end = parts.size() - 1;
      parts.subList(kept, end).clear();
      recordings.subList(kept, end).clear();
    }
  }

  /** The script has not run to its end, so a resumed run must run it again. */
  synchronized void cutShort() {
    cutShort = true;
  }

  /** Lets later output through, once no worker runs the script any more. */
  synchronized void complete() {
    if (completed) {
      return;
    }
    completed = true;
    claimed.clear();
    over = true;
    tail().on(new Event.ScriptFinished(task.path()));
    tail().close(Tally.NONE);
    if (!cutShort) {
      journal.commit(task.key(), recordings);
    }
    parts.clear();
    recordings.clear();
  }
}
