package org.jruntest.run.parallel;

import java.util.HashSet;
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
   * @param splits whether it may pick files, which other workers and shards can then take
   * @param exclusive whether nothing else may run at the same time
   * @param expectedMillis how long it took last time
   */
  public record Plan(
      int pass,
      String path,
      String arguments,
      boolean splits,
      boolean exclusive,
      long expectedMillis) {}

  final int variant;
  final int index;
  final Transcript.Part opening;

  private final Plan plan;
  private final Set<String> claimed = new HashSet<>();

  /** Open and empty: it becomes the next file's part, and keeps later scripts waiting. */
  private Transcript.Part tail;

  private boolean over;

  /** Its parts go right after {@code previous}. */
  Job(int variant, int index, Plan plan, Transcript.Part previous) {
    this.variant = variant;
    this.index = index;
    this.plan = plan;
    this.opening = previous.insertAfter();
    this.tail = opening.insertAfter();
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
      return previous.insertAfter();
    }
    Transcript.Part part = tail;
    tail = part.insertAfter();
    return part;
  }

  /** The script ended in this part, so a serial run would not have reached any later file. */
  synchronized void endIn(Transcript.Part last) {
    over = true;
    last.discardUpTo(tail);
  }

  /** Lets later output through, once no worker runs the script any more. */
  synchronized void complete() {
    claimed.clear();
    over = true;
    tail.on(new Event.ScriptFinished(plan.path()));
    tail.close(Tally.NONE);
  }
}
