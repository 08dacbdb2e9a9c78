package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jruntest.board.Board;
import org.jruntest.board.BoardLocks;
import org.jruntest.board.Calls;
import org.jruntest.board.Loss;
import org.jruntest.board.Recovery;
import org.jruntest.board.TemporaryGlobal;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.FileLock;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A worker's hold on one member of a pool. It moves to another if that one dies. */
public final class PoolSeat {
  private final Interp interp;
  private final BoardLease lease;

  /** A variant's fields stay once they are loaded, and with them its member's. */
  private final Map<String, PoolMember> members = new HashMap<>();

  /**
   * Each variant's first member, whose description is the one that copies of this interpreter get.
   */
  private final Map<String, PoolMember> firstMembers = new HashMap<>();

  private PoolRoster roster = new PoolRoster();
  private @Nullable Board pool;
  private @Nullable FileLock lock;
  private boolean lent;

  /** In a copy of an interpreter, that one's member. */
  private @Nullable PoolMember original;

  PoolSeat(Interp interp, BoardLease lease) {
    this.interp = interp;
    this.lease = lease;
  }

  public PoolRoster roster() {
    return roster;
  }

  /** Makes this worker one of those that have the roster. */
  public void share(PoolRoster common) {
    roster = common;
  }

  /** The member that the variant started with; null if it is no pool. */
  public @Nullable PoolMember firstMemberOf(String wholeName) {
    return firstMembers.get(wholeName);
  }

  /**
   * Takes from the board what it has of the member of the interpreter that this one is a copy of.
   */
  void forget(Board board, PoolMember ofOriginal) {
    original = ofOriginal;
    ofOriginal.undo(board);
  }

  public boolean isTaken() {
    return lock != null;
  }

  void take(Board board) {
    List<String> names = namesIn(board);
    if (names.isEmpty()) {
      throw TclException.error("the pool of board " + board.name() + " is empty");
    }
    PoolMember earlier = members.get(board.name());
    if (earlier != null && names.remove(earlier.name)) {
      names.add(0, earlier.name);
    }
    String name = lockMember(board, names);
    pool = board;
    Recovery.of(interp).takeSparesFrom(this::replace);
    if (earlier == null) {
      describe(board, name);
    } else if (!earlier.name.equals(name)) {
      describeAgain(board, name);
    }
  }

  private static List<String> namesIn(Board board) {
    return new ArrayList<>(Value.of(board.get("pool")).asList().toStrings());
  }

  private String lockMember(Board board, List<String> names) {
    String free = tryMembers(board, names);
    if (free != null) {
      return free;
    }
    lease.beginWaitingFor(board);
    roster.enqueue(this);
    try {
      while ((free = tryMembers(board, names)) == null) {
        lease.pause();
      }
      return free;
    } finally {
      roster.dequeue(this);
    }
  }

  private @Nullable String tryMembers(Board board, List<String> names) {
    List<String> living = roster.inService(names);
    for (String name : living.isEmpty() ? names : living) {
      if (roster.isTurnOf(this) && (lock = BoardLocks.tryLock("member-" + name, board)) != null) {
        return name;
      }
    }
    return null;
  }

  private void describe(Board board, String name) {
    PoolMember member = new PoolMember(board, name);
    members.put(board.name(), member);
    firstMembers.putIfAbsent(board.name(), member);
  }

  /**
   * Which member a worker has is no state of the suite's: no retry undoes it, and no other worker
   * is told.
   */
  private void describeAgain(Board board, String name) {
    try (Watching.Pause unused = interp.watching().pause()) {
      memberOf(board).undo(board);
      TemporaryGlobal.with(
          interp,
          Global.BOARD.text(),
          Value.of(board.name()),
          () -> {
            describe(board, name);
            return Value.EMPTY;
          });
      lease.separateRemoteDirectory(board.name());
    }
  }

  private PoolMember memberOf(Board board) {
    return Objects.requireNonNull(members.get(board.name()));
  }

  private boolean replace(Board board, String cause) {
    if (pool == null || !pool.name().equals(board.name())) {
      return false;
    }
    String notice = setAside(board, cause);
    interp.call(
        TclCommand.SEND_ERROR,
        "--",
        "WARNING: "
            + (notice != null ? notice : about(board) + " does not answer, and no other is left")
            + "\n");
    if (notice != null) {
      lend(board);
      reclaim();
    }
    return notice != null;
  }

  /** Returns the sentence that says so; null if it is the last member, which stays. */
  private @Nullable String setAside(Board board, String cause) {
    String notice = about(board) + " is dead, and was set aside: " + cause.strip();
    return roster.setAside(memberOf(board).name, namesIn(board), notice) ? notice : null;
  }

  private String about(Board board) {
    return "the board " + memberOf(board).name + " of the pool " + board.name();
  }

  /**
   * Reboots the member, or else sets it aside, for an interpreter whose procedures have been
   * another's until now.
   *
   * @return whether it answers again
   */
  public boolean reviveAsCopy(Loss loss, Consumer<String> warning) {
    Board board = loss.board();
    Objects.requireNonNull(original).undo(board);
    describeAgain(board, memberOf(board).name);
    if (Recovery.of(interp).revive(loss)) {
      warning.accept(about(board) + " was lost, and is back: " + loss.cause());
      return true;
    }
    Optional.ofNullable(setAside(board, loss.cause())).ifPresent(warning);
    return false;
  }

  /** Whether this worker must now give up its member, to one that lost its own in mid-script. */
  public boolean isClaimed() {
    return lock != null && roster.claimsMember();
  }

  /** Throws {@link BoardLease.Busy} if this worker must give up its member. */
  public void throwIfClaimed() {
    if (isClaimed()) {
      throw new BoardLease.Busy();
    }
  }

  /** For a worker that is between scripts, and will {@link #reclaim} a member before the next. */
  public void lendIfClaimed() {
    if (pool != null && isClaimed()) {
      lend(pool);
    }
  }

  private void lend(Board board) {
    Calls.attempt(interp, Proc.REMOTE_CLOSE, board.name());
    lease.release();
    pool = board;
    lent = true;
  }

  /** Waits for a member, if this worker has given up its own. */
  public void reclaim() {
    Board board = pool;
    if (lent && board != null) {
      lent = false;
      lease.acquire(board.name());
      Recovery.of(interp).settleIn(board);
    }
  }

  void leave() {
    if (lock != null) {
      lock.close();
    }
    lock = null;
    pool = null;
  }
}
