package org.jruntest.run.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.report.ShardMark;
import org.jruntest.run.engine.dealt.Dealing;
import org.jruntest.run.engine.ordered.InOrder;
import org.jruntest.run.engine.work.RunContext;
import org.jruntest.run.engine.work.Strategy;
import org.jruntest.run.engine.work.Workload;
import org.jruntest.run.options.Shard;
import org.jruntest.run.plan.Choice;
import org.jruntest.run.plan.Discovery;
import org.jruntest.run.plan.Round;
import org.jruntest.run.plan.ShardPlan;
import org.jruntest.run.plan.Task;
import org.jruntest.run.plan.TimingsFile;
import org.jruntest.run.record.Resumption;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * Runs each pass's scripts. The interpreter that started up is the first worker, and the only one
 * in a serial run. It alone does the work between passes, so that sees the whole run's state.
 */
public final class Engine implements AutoCloseable {
  private final RunContext run;
  private final Interp interp;
  private final Shard shard;
  private @Nullable Workload workload;
  private @Nullable Strategy strategy;
  private int variantIndex = -1;
  private String variant = "";

  /** The last number that was given to a script of the variant, or to the work after a pass. */
  private int position;

  public Engine(RunContext run) {
    this.run = run;
    this.interp = run.interp();
    this.shard = run.options().shard();
  }

  /** The heading is written. */
  public void begin() {
    Events.of(interp).connect(run.counted());
    shard.mark(run.listener(), ShardMark.start(shard.number(), shard.count()));
  }

  public void startVariant(String name) {
    variantIndex++;
    variant = name;
    position = 0;
    between(ShardMark.common(variantIndex, 0), "the set-up of " + variant);
  }

  public void runPass(int pass, int passes) {
    if (workload == null) {
      workload = Workload.of(run);
    }
    if (strategy == null) {
      strategy = workload.dealsOut() ? new Dealing(workload) : new InOrder(workload);
    }
    List<Choice> choices =
        run.reporting()
            .choose(
                variant,
                pass == passes - 1,
                new Discovery(interp).scripts(),
                workload.independence());
    List<Task> tasks = tasksOf(choices, workload);
    run.reporting()
        .plan(
            tasks.stream()
                .filter(task -> task.role() == Task.Role.RECORDED)
                .map(Task::path)
                .toList(),
            new Globals(interp).number(Global.TARGET_COUNT) * passes);
    strategy.run(new Round(variantIndex, variant, pass, tasks));
    between(ShardMark.common(variantIndex, ++position), "the end of a pass");
  }

  private List<Task> tasksOf(List<Choice> choices, Workload work) {
    List<Boolean> share =
        ShardPlan.shareOf(
            shard, choices.stream().map(Choice::script).toList(), work.division().together());
    List<Task> tasks = new ArrayList<>();
    for (Choice choice : choices) {
      boolean foreign =
          choice.role() == Task.Role.RECORDED
              && !share.get(tasks.size())
              && !work.splits(choice.script());
      tasks.add(
          new Task(
              ++position,
              Resumption.keyOf(interp, choice.script(), run.journal()),
              choice.script(),
              foreign ? Task.Role.FOREIGN : choice.role(),
              choice.files()));
    }
    return tasks;
  }

  /** The variant's scripts have run, and its board is about to be released. */
  public void endScripts() {
    if (strategy != null) {
      strategy.leaveVariant();
    }
    between(
        ShardMark.endOfVariant(variantIndex), "the exit procedure of the tool or of " + variant);
    for (String notice : BoardLease.of(interp).seat().roster().takeNotices()) {
      interp.call(Proc.CLONE_OUTPUT, "WARNING: " + notice);
    }
  }

  public void endVariant() {
    between(ShardMark.totalsOfVariant(variantIndex), "the summary of " + variant);
  }

  /** Has the totals written, which gives the exit status. */
  public int finish(IntSupplier writeTotals) {
    between(ShardMark.totalsOfRun(), "the version procedure of the tool");
    run.journal().runEnded();
    if (workload != null && workload.division().jobs() > 1) {
      TimingsFile.write(interp, workload.timings());
    }
    int status = writeTotals.getAsInt();
    if (strategy != null) {
      strategy.finish();
    }
    shard.mark(run.listener(), ShardMark.FINISHED);
    return status;
  }

  private void between(ShardMark mark, String title) {
    if (strategy != null) {
      strategy.between(mark, title);
    }
    shard.mark(run.listener(), mark);
  }

  @Override
  public void close() {
    try {
      if (strategy != null) {
        strategy.close();
      }
    } finally {
      if (workload != null) {
        workload.tokens().close();
      }
    }
  }
}
