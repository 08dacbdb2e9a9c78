package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jruntest.board.Board;
import org.jruntest.board.BoardLocks;
import org.jruntest.framework.Global;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.FileLock;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two workers, or two runs on this machine, off a board that has only one console. A board
 * file can allow more with {@code max_jobs}, or name equal boards in {@code pool}.
 */
public final class BoardLease {

  private static final List<String> CONSOLE_FIELDS = List.of("serial", "netport");
  private static final Set<String> CONSOLE_CONNECTIONS =
      Set.of("telnet", "netdata", "tip", "serial", "kermit", "mondfe", "xsh");

  /** The board has no room, and this interpreter was told not to wait. */
  public static final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Busy() {
      super(null, null, false, false);
    }
  }

  private final Interp interp;
  private final List<FileLock> held = new ArrayList<>();

  private final PoolSeat seat;
  private boolean patient = true;
  private String remoteSubdirectory = "";

  private BoardLease(Interp interp) {
    this.interp = interp;
    this.seat = new PoolSeat(interp, this);
    interp.onClose(this::release);
  }

  public static BoardLease of(Interp interp) {
    return interp.attachment(BoardLease.class, BoardLease::new);
  }

  public PoolSeat seat() {
    return seat;
  }

  public void setPatient(boolean waitsForBoard) {
    patient = waitsForBoard;
  }

  /** Has boards that name a {@code remotedir} use this directory within it. */
  public void useRemoteSubdirectory(String name) {
    remoteSubdirectory = "/" + name;
  }

  /** Takes the board, whose description has just been read and which nothing has touched yet. */
  void acquire(String wholeName) {
    Board board = Board.named(interp, wholeName);
    if (board.has("pool")) {
      seat.take(board);
    }
    String console = consoleOf(board);
    if (console != null) {
      List<String> slots =
          IntStream.rangeClosed(1, Math.max(1, board.getInt("max_jobs", 1)))
              .mapToObj(slot -> console + "-" + slot)
              .toList();
      lockAny(slots, board);
    }
    separateRemoteDirectory(wholeName);
  }

  void separateRemoteDirectory(String wholeName) {
    Board board = Board.named(interp, wholeName);
    if (board.has("remotedir") && !board.get("remotedir").endsWith(remoteSubdirectory)) {
      board.set("remotedir", board.get("remotedir") + remoteSubdirectory);
    }
  }

  /** Why only this interpreter can use the target, or the host; null if a copy of it can too. */
  public @Nullable String whyNotShared(String wholeName) {
    for (Board board : List.of(Board.named(interp, wholeName), Board.named(interp, "host"))) {
      if (hasConsole(board)) {
        return "the board " + board.name() + " is reached through a console";
      } else if (board.has("pool") && interp.findProcedure(board.name() + "_init") != null) {
        return "each board of the pool " + board.name() + " needs its own set-up";
      }
    }
    return null;
  }

  /**
   * Takes the board for an interpreter that has another's fields, of which some are of that one's
   * member of a pool. It does not wait.
   */
  public void acquireAgain(String wholeName, @Nullable PoolMember otherMember) {
    Board board = Board.named(interp, wholeName);
    if (otherMember != null) {
      seat.forget(board, otherMember);
    }
    interp.globals().set(Global.BOARD, wholeName);
    interp.globals().set(Global.BOARD_TYPE, "target");
    patient = false;
    acquire(wholeName);
  }

  private static boolean hasConsole(Board board) {
    return CONSOLE_FIELDS.stream().anyMatch(board::has)
        || CONSOLE_CONNECTIONS.contains(board.get("connect", ""));
  }

  /** What identifies the thing that is limited; null if any number may use the board. */
  private static @Nullable String consoleOf(Board board) {
    for (String field : CONSOLE_FIELDS) {
      if (board.has(field)) {
        return board.get(field);
      }
    }
    boolean limited = board.has("max_jobs") || hasConsole(board);
    return limited ? board.get("hostname", board.name().split("/", -1)[0]) : null;
  }

  private void lockAny(List<String> names, Board board) {
    if (!tryAny(names, board)) {
      beginWaitingFor(board);
      while (!tryAny(names, board)) {
        pause();
      }
    }
  }

  private boolean tryAny(List<String> names, Board board) {
    for (String name : names) {
      FileLock lock = BoardLocks.tryLock(name, board);
      if (lock != null) {
        return held.add(lock);
      }
    }
    return false;
  }

  /** Says that it waits, or throws {@link Busy}. */
  void beginWaitingFor(Board board) {
    if (!patient) {
      release();
      throw new Busy();
    }
    interp.call(
        TclCommand.SEND_ERROR, "Waiting for board " + board.name() + ", which is in use.\n");
  }

  void pause() {
    EventLoop.of(interp).sleep(Deadline.afterMillis(BoardLocks.RETRY_MILLIS));
  }

  public void release() {
    seat.leave();
    held.forEach(FileLock::close);
    held.clear();
  }
}
