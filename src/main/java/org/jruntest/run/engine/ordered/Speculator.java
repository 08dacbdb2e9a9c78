package org.jruntest.run.engine.ordered;

import org.jruntest.board.Board;
import org.jruntest.board.Loss;
import org.jruntest.board.Recovery;
import org.jruntest.run.engine.work.Waiting;
import org.jruntest.run.startup.BoardLease;
import org.jruntest.run.startup.PoolSeat;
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

  /** It has no board any more. */
  private boolean leaving;

  /** The board is dead, and the first worker is to revive it. */
  private boolean leftToFirst;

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
      while (!leaving && speculation.awaitWork(() -> false)) {
        Workspace own = workspace != null ? workspace : new Workspace(plan, number);
        workspace = own;
        try (Replica replica = new Replica(plan, own, number)) {
          work(replica);
        }
        if (leftToFirst) {
          leftToFirst = false;
          speculation.awaitNextTurn();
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
    PoolSeat seat = BoardLease.of(replica.interp).seat();
    while (intact && speculation.awaitWork(() -> leaving = seat.isClaimed())) {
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
      Loss loss = Recovery.of(replica.interp).deferred();
      if (loss != null) {
        // A board that all workers share is left to the first, where its procedures run as in a
        // serial run.
        leftToFirst = !loss.board().has(Board.POOL_MEMBER);
        leaving = !leftToFirst && !replica.reviveMember(loss);
        return;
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
