package org.jruntest.run.parallel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.report.Event;
import org.jspecify.annotations.Nullable;

/**
 * One script in one pass of one variant. Several workers may run it at once: each file that it
 * picks goes to the worker that reaches it first, and its output gets a part of its own.
 */
public final class Job {
  /**
   * What to run.
   *
   * @param key its name in the journal
   * @param earlier the scripts that a serial run has run before it, each at its last turn
   * @param splits whether it may pick files, which other workers and shards can then take
   * @param exclusive whether nothing else may run at the same time
   * @param expectedMillis how long it took last time
   */
  public record Plan(
      int pass,
      String key,
      String path,
      String arguments,
      List<String> earlier,
      boolean splits,
      boolean exclusive,
      long expectedMillis) {}

  final int variant;
  final int index;
  final Transcript.Part opening;

  private final Plan plan;
  private final Set<String> claimed = new HashSet<>();
  private final Journal journal;

  /** The parts in their order, and what each has recorded for the journal. */
  private final List<Transcript.Part> parts = new ArrayList<>();

  private final List<Recording> recordings = new ArrayList<>();

  /** Open and empty: it becomes the next file's part, and keeps later scripts waiting. */
  private Transcript.Part tail;

  private boolean over;
  private boolean cutShort;

  /** Its parts go right after {@code previous}. */
  Job(int variant, int index, Plan plan, Transcript.Part previous, Journal journal) {
    this.journal = journal;
    this.variant = variant;
    this.index = index;
    this.plan = plan;
    this.opening = insertAfter(previous);
    this.tail = insertAfter(opening);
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

  public Plan plan() {
    return plan;
  }

  synchronized Transcript.Part tail() {
    return tail;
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
    Transcript.Part part = tail;
    tail = insertAfter(part);
    return part;
  }

  /** The script ended in this part, so a serial run would not have reached any later file. */
  synchronized void endIn(Transcript.Part last) {
    over = true;
    last.discardUpTo(tail);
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
    claimed.clear();
    over = true;
    tail.on(new Event.ScriptFinished(plan.path()));
    tail.close(Tally.NONE);
    if (!cutShort) {
      journal.commit(plan.key(), recordings);
    }
    parts.clear();
    recordings.clear();
  }
}
