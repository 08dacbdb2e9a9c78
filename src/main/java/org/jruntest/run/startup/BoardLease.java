package org.jruntest.run.startup;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jruntest.board.Board;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.FileLock;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Keeps two workers, or two runs on this machine, off a board that has only one console. A board
 * file can allow more with {@code max_jobs}, or name equal boards in {@code pool}.
 */
public final class BoardLease {
  /** Fixed, rather than {@code TMPDIR}, because all runs must agree on it. */
  private static final String LOCK_PREFIX = "/tmp/jruntest-board-";

  private static final List<String> CONSOLE_FIELDS = List.of("serial", "netport");
  private static final Set<String> CONSOLE_CONNECTIONS =
      Set.of("telnet", "netdata", "tip", "serial", "kermit", "mondfe", "xsh");
  private static final long RETRY_MILLIS = 200;

  /** The board has no room, and this interpreter was told not to wait. */
  public static final class Busy extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Busy() {
      super(null, null, false, false);
    }
  }

  private final Interp interp;
  private final List<FileLock> held = new ArrayList<>();

  /** A variant's fields stay once they are loaded, so it must keep its member of the pool. */
  private final Map<String, String> members = new HashMap<>();

  private final Map<String, List<String>> memberFields = new HashMap<>();
  private boolean patient = true;
  private String remoteSubdirectory = "";

  private BoardLease(Interp interp) {
    this.interp = interp;
    interp.onClose(this::release);
  }

  public static BoardLease of(Interp interp) {
    return interp.attachment(BoardLease.class, BoardLease::new);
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
      joinPool(board);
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

  private void joinPool(Board board) {
    String earlier = members.get(board.name());
    List<String> candidates =
        earlier != null ? List.of(earlier) : Value.of(board.get("pool")).asList().toStrings();
    if (candidates.isEmpty()) {
      throw TclException.error("the pool of board " + board.name() + " is empty");
    }
    String member =
        candidates.get(lockAny(candidates.stream().map(name -> "member-" + name).toList(), board));
    members.put(board.name(), member);
    List<String> common = board.fields();
    if (!interp.call(Proc.LOAD_BOARD_DESCRIPTION, member, board.name()).asBoolean()) {
      throw TclException.error(
          "couldn't load description file for " + member + ", of the pool of " + board.name());
    }
    if (!board.has("hostname")) {
      board.set("hostname", member);
    }
    memberFields.putIfAbsent(
        board.name(), board.fields().stream().filter(field -> !common.contains(field)).toList());
  }

  /** The fields of the board that came with its member of a pool. */
  public List<String> fieldsOfMember(String wholeName) {
    return memberFields.getOrDefault(wholeName, List.of());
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
  public void acquireAgain(String wholeName, List<String> fieldsOfOtherMember) {
    Board board = Board.named(interp, wholeName);
    fieldsOfOtherMember.forEach(board::unset);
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

  private int lockAny(List<String> names, Board board) {
    for (boolean announced = false; ; announced = true) {
      for (int i = 0; i < names.size(); i++) {
        if (tryLock(names.get(i), board)) {
          return i;
        }
      }
      if (!patient) {
        release();
        throw new Busy();
      } else if (!announced) {
        interp.call(
            TclCommand.SEND_ERROR, "Waiting for board " + board.name() + ", which is in use.\n");
      }
      EventLoop.of(interp).sleep(Deadline.afterMillis(RETRY_MILLIS));
    }
  }

  private boolean tryLock(String name, Board board) {
    String path = LOCK_PREFIX + name.replaceAll("[^\\w.:-]", "_") + ".lock";
    try {
      FileLock lock = FileLock.tryLock(path.getBytes(StandardCharsets.US_ASCII));
      return lock != null && held.add(lock);
    } catch (PosixException e) {
      throw TclException.error(
          "couldn't lock board " + board.name() + " with " + path + ": " + e.getMessage());
    }
  }

  public void release() {
    held.forEach(FileLock::close);
    held.clear();
  }
}
