package org.jruntest.run.engine.ordered;

import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.watch.Decisions;
import org.jruntest.tcl.Tcl;
import org.jspecify.annotations.Nullable;

/** A thread that runs units ahead of their turn. If it fails, the others do its share. */
final class Speculator {
  private final Speculation speculation;
  private final ReplicaPlan plan;
  private final int number;
  private final Thread thread;
  private volatile @Nullable Trial trial;

  /** It outlives the thread, since it holds the files of attempts that still await their turn. */
  private volatile @Nullable Workspace workspace;

  Speculator(Speculation speculation, ReplicaPlan plan, int number) {
    this.speculation = speculation;
    this.plan = plan;
    this.number = number;
    this.thread = Tcl.newThread("worker-" + number, this::live);
  }

  void start() {
    thread.start();
  }

  private void live() {
    try {
      while (speculation.awaitWork()) {
        Workspace own = workspace != null ? workspace : new Workspace(plan, number);
        workspace = own;
        try (Replica replica = new Replica(plan, own, number)) {
          work(replica);
        }
      }
    } catch (BoardLease.Busy e) {
      Decisions.log("the board has no room for this worker");
    } catch (InterruptedException | RuntimeException | VirtualMachineError e) {
      plan.work()
          .run()
          .warn("worker " + number + " has stopped, so the others do its share: " + e.getMessage());
      Decisions.log("stops", e);
    }
  }

  /** Runs units until one is dropped, which may have left the replica in any state. */
  private void work(Replica replica) throws InterruptedException {
    replica.catchUp();
    boolean intact = true;
    while (intact && speculation.awaitWork()) {
      Candidate candidate = speculation.claim(this);
      if (candidate != null) {
        try {
          Trial next = new Trial(speculation, this, candidate, replica, plan);
          trial = next;
          intact = next.run();
        } finally {
          trial = null;
          speculation.giveBack(candidate, this);
        }
      }
    }
  }

  /** Has any running attempt check that it is still of use. */
  void askForCheck() {
    Trial running = trial;
    if (running != null) {
      running.askForCheck();
    }
  }

  void close() {
    Waiting.forEnd(thread);
    Workspace own = workspace;
    workspace = null;
    if (own != null) {
      own.close();
    }
  }
}
