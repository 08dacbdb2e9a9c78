package org.jruntest.board;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.FileLock;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Brings a board back: by a new connection, or else through its {@code reboot} procedure. */
final class Revival {
  private static final int DEFAULT_REBOOTS = 2;
  private static final int DEFAULT_BOOT_SECONDS = 30;
  private static final int PROBE_PAUSE_MILLIS = 500;

  /** A member of a pool is set aside for good, so a moment's refusal must not be enough. */
  private static final int POOL_GRACE_SECONDS = 2;

  /** Reboots that do not help would otherwise be repeated for each test. */
  private static final int REST_SECONDS = 300;

  private final Interp interp;
  private final Map<String, Deadline> resting = new HashMap<>();
  private boolean probing;

  Revival(Interp interp) {
    this.interp = interp;
  }

  static boolean canReboot(Board board) {
    return board.getInt("max_reload_reboots", DEFAULT_REBOOTS) > 0 && Dispatch.hasOwnReboot(board);
  }

  /** The first probe may only use up a connection that hangs. */
  boolean reconnect(Loss loss) {
    return IntStream.range(0, 2).anyMatch(unused -> answers(loss));
  }

  /** Tells whether the board came back. One that has no procedure for it may restart by itself. */
  boolean reboot(Loss loss) {
    Board board = loss.board();
    if (!canReboot(board)) {
      int seconds = board.getInt("reboot_timeout", board.has("pool") ? POOL_GRACE_SECONDS : 0);
      return seconds > 0 && answersWithin(loss, seconds);
    }
    int seconds =
        board.getInt("reboot_timeout", board.getInt("connect_timeout", DEFAULT_BOOT_SECONDS));
    int reboots = board.getInt("max_reload_reboots", DEFAULT_REBOOTS);
    String lockName =
        "reboot-" + board.get("hostname", board.name().split("/", -1)[0]) + "-" + board.get("port");
    try (FileLock unused = lock(lockName, board)) {
      // Another worker may have rebooted it meanwhile.
      boolean alive = answers(loss);
      for (int i = 0; i < reboots && !alive; i++) {
        Messages.notice(board, "it does not answer: " + loss.cause());
        callHook(board);
        alive = answersWithin(loss, seconds);
      }
      return alive;
    }
  }

  private FileLock lock(String name, Board board) {
    while (true) {
      FileLock lock = BoardLocks.tryLock(name, board);
      if (lock != null) {
        return lock;
      }
      EventLoop.of(interp).sleep(Deadline.afterMillis(BoardLocks.RETRY_MILLIS));
    }
  }

  /** What the procedure complains of says nothing about the test. */
  private void callHook(Board board) {
    Globals globals = new Globals(interp);
    Value errors = globals.get(Global.ERRCNT);
    Value warnings = globals.get(Global.WARNCNT);
    try {
      interp.call(Proc.REMOTE_REBOOT, board.name());
    } catch (TclException e) {
      Messages.notice(board, "the reboot failed: " + e.getMessage());
    }
    globals.set(Global.ERRCNT, errors);
    globals.set(Global.WARNCNT, warnings);
  }

  private boolean answersWithin(Loss loss, int seconds) {
    Deadline deadline = Deadline.afterSeconds(seconds);
    while (!answers(loss)) {
      if (deadline.hasPassed()) {
        return false;
      }
      EventLoop.of(interp).sleep(Deadline.afterMillis(PROBE_PAUSE_MILLIS));
    }
    return true;
  }

  private boolean answers(Loss loss) {
    probing = true;
    try {
      loss.probe().run();
      return true;
    } catch (IOException | TclException e) {
      Verbose.log(
          interp, 1, "board " + loss.board().name() + " does not answer: " + e.getMessage());
      return false;
    } finally {
      probing = false;
    }
  }

  boolean isProbing() {
    return probing;
  }

  void giveUpOn(Board board) {
    resting.put(board.name(), Deadline.afterSeconds(REST_SECONDS));
  }

  boolean hasGivenUpOn(Board board) {
    Deadline until = resting.get(board.name());
    return until != null && !until.hasPassed();
  }

  void noteLifeOf(Board board) {
    resting.remove(board.name());
  }
}
