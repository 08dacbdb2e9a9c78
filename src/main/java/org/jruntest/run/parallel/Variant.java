package org.jruntest.run.parallel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.ShardMark;

/** One variant's place in the transcript, and its jobs once a worker has found them. */
public final class Variant {
  private final int index;
  private final String name;
  private final Journal journal;
  private final Transcript.Part footer;
  private final Transcript.Part summary;
  private final List<Job> jobs = new ArrayList<>();

  /** Open until the next job or the end of discovery; at first it takes the board's set-up. */
  private Transcript.Part heading;

  private int scripts;

  /** Its parts go right after {@code previous}. */
  public Variant(int index, String name, Transcript.Part previous, Journal journal) {
    this.journal = journal;
    this.index = index;
    this.name = name;
    this.heading = previous.insertAfter();
    this.footer = heading.insertAfter();
    this.summary = footer.insertAfter();
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  /** Takes what is written before the next script. */
  public Transcript.Part heading() {
    return heading;
  }

  /** Takes what is written as the board is released. */
  public Transcript.Part footer() {
    return footer;
  }

  public Transcript.Part summary() {
    return summary;
  }

  /**
   * Adds the scripts of one pass, less those that other shards run alone or that the journal has.
   */
  public void addPass(List<Job.Plan> plans, Shard shard, Tally ofHeading) {
    Transcript.Part last = heading;
    Map<Transcript.Part, String> replayed = new LinkedHashMap<>();
    for (Job.Plan plan : plans) {
      int job = ++scripts;
      if (journal.has(plan.key())) {
        last = last.insertAfter();
        replayed.put(last, plan.key());
      } else if (plan.splits() || shard.owns(index, job, 0)) {
        jobs.add(new Job(index, job, plan, last, journal));
        last = jobs.get(jobs.size() - 1).tail();
      }
    }
    Transcript.Part finished = heading;
    heading = last.insertAfter();
    shard.mark(heading, ShardMark.common(index, ++scripts));
    finished.close(ofHeading);
    replayed.forEach((part, key) -> part.close(journal.replay(key, part)));
  }

  List<Job> jobs() {
    return jobs;
  }
}
