package org.jruntest.run.engine.work;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.ShardMark;
import org.jruntest.run.options.Division;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.Script;
import org.jruntest.run.plan.ShardPlan;
import org.jruntest.run.plan.Task;
import org.jruntest.run.plan.Timings;
import org.jruntest.run.plan.TimingsFile;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.PoolRoster;
import org.jruntest.run.suite.Suites;
import org.jruntest.run.watch.Decisions;
import org.jruntest.run.watch.Profile;
import org.jruntest.tcl.eval.Interp;

/** A run, and how it is divided. */
public record Workload(
    RunContext run,
    Division division,
    Independence independence,
    Timings timings,
    JobTokens tokens,
    PoolRoster roster) {
  /** The first board must be set up, and no script have run. */
  public static Workload of(RunContext run) {
    Interp interp = run.interp();
    Division division = Division.read(interp);
    Suites.check(interp, run.options(), division);
    Independence independence = Suites.independenceOf(interp, division);
    Decisions.log("{} workers; independent: {}", division.jobs(), independence);
    return new Workload(
        run,
        division,
        independence,
        division.jobs() > 1 ? TimingsFile.read(interp) : new Timings(""),
        JobTokens.from(division.jobserver(), run),
        BoardLease.of(interp).seat().roster());
  }

  /** Whether the run needs the suite's promise, and has one. */
  public boolean dealsOut() {
    RunOptions options = run.options();
    boolean divided = division.jobs() > 1 || options.shard().marked() || options.retries() > 0;
    return switch (independence) {
      case NOTHING -> false;
      case SCRIPTS -> divided;
      case FILES -> divided || options.resume() || options.rerunFailed();
    };
  }

  /** Whether scripts are to run ahead of their turn. */
  public boolean speculates() {
    return independence == Independence.NOTHING && division.jobs() > 1 && division.speculates();
  }

  public boolean splits(Script script) {
    return ShardPlan.splits(script, independence, division);
  }

  /** Any thread may call this. */
  public void charge(Task task, long nanos) {
    timings.add(task.path(), TimeUnit.NANOSECONDS.toMillis(nanos));
    Profile profile = run.reporting().profile();
    if (profile != null) {
      profile.addScript(task.path(), nanos);
    }
  }

  /**
   * Writes the line that starts a script whose results are not here, for a reader of this run's
   * files. A merge of shards leaves it out.
   */
  public void mention(Task task, Listener output) {
    run.options().shard().mark(output, ShardMark.CONTEXT);
    byte[] line = ("Running " + task.path() + " ...\n").getBytes(StandardCharsets.UTF_8);
    for (Destination destination :
        List.of(Destination.SUMMARY, Destination.LOG, Destination.STANDARD_OUTPUT)) {
      output.on(new Event.Text(destination, line));
    }
  }
}
