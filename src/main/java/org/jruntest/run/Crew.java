package org.jruntest.run;

import java.util.List;
import org.jruntest.regex.RegexCache;
import org.jruntest.report.Listener;
import org.jruntest.run.parallel.GlobalUse;
import org.jruntest.run.parallel.Job;
import org.jruntest.run.parallel.Journal;
import org.jruntest.run.parallel.Participation;
import org.jruntest.run.parallel.Shard;
import org.jruntest.run.parallel.Timings;
import org.jruntest.run.parallel.WorkQueue;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** What the workers of one run share. All of it is safe for their threads. */
record Crew(
    RunRequest request,
    StartingPoint start,
    Division division,
    Participation.Rules rules,
    Splitting splitting,
    GlobalUse globalUse,
    Timings timings,
    RegexCache patterns,
    Journal journal,
    @Nullable Profile profile,
    Oversight oversight) {
  WorkQueue queue() {
    return rules.queue();
  }

  Shard shard() {
    return division.shard();
  }

  Job.Plan plan(Interp interp, int pass, Script script, List<String> earlier) {
    String path = script.path();
    boolean splits = !Division.names(division.whole(), path) && splitting.allows(interp, path);
    return new Job.Plan(
        pass,
        Resumption.keyOf(interp, script, journal),
        path,
        script.arguments(),
        earlier,
        splits,
        Division.names(division.exclusive(), path),
        timings.expectedMillis(path));
  }

  /** The listener for a worker's script: its share of the job, and whatever watches it live. */
  Listener watching(Participation share) {
    return profile == null ? share : profile.watching(share, share::isOwner);
  }
}
