package org.jruntest.board.config;

import java.util.function.BiPredicate;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.LoadResult;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/**
 * The procedures of {@code config/gdb-comm.exp}: GDB connects, loads and runs for each program.
 * Steps return 0, or -1 if they failed.
 */
public final class GdbCommBoard {
  private static final int DEFAULT_TIMEOUT = 300;
  private static final int DEFAULT_RELOADS = 2;
  private static final String RELOADS_FIELD = "n_reloads";

  private GdbCommBoard() {}

  public static void define(Interp interp) {
    step(interp, "gdb_comm_delete_breakpoints", "", (gdb, args) -> gdb.deleteBreakpoints());
    step(interp, "gdb_comm_file_cmd", "arg", (gdb, args) -> gdb.readSymbols(args.string(0)));
    step(interp, "gdb_comm_go_idle", "", (gdb, args) -> gdb.disconnect());
    step(
        interp,
        "gdb_comm_add_breakpoint",
        "function",
        (gdb, args) -> gdb.addBreakpoint(args.string(0)) != null);
    interp.defineProcedure(
        "gdb_comm_start", "dest", (in, args) -> code(new Gdb(in, args.string(0)).start()));
    interp.defineProcedure(Proc.QUIT_GDB, "", (in, args) -> quit(in));
    interp.defineProcedure(Proc.GDB_COMM_LEAVE, "", (in, args) -> leave(in));
    interp.defineProcedure("gdb_comm_load", "dest prog args", GdbCommBoard::load);
    interp.defineProcedure(Proc.GDB_COMM_RELOAD, "dest prog aargs", GdbCommBoard::reload);
  }

  private static void step(
      Interp interp, String name, String formals, BiPredicate<Gdb, Args> action) {
    interp.defineProcedure(
        name, formals, (in, args) -> code(action.test(new Gdb(in, "target"), args)));
  }

  private static Value code(boolean succeeded) {
    return Value.of(succeeded ? 0 : -1);
  }

  private static boolean succeeds(Interp interp, String procedure, Object... arguments) {
    return interp.call(procedure, arguments).is("0");
  }

  private static Value quit(Interp interp) {
    new Gdb(interp, "target").quit();
    return code(true);
  }

  /**
   * Frees the board. GDB stays for the next program, unless a remote host's connection is needed
   * for the compiler.
   */
  private static Value leave(Interp interp) {
    boolean kept =
        new Gdb(interp, "target").isRunning()
            && !Board.isRemote(interp, "host")
            && succeeds(interp, "gdb_comm_go_idle");
    return kept ? code(true) : interp.call(Proc.QUIT_GDB);
  }

  private static Value load(Interp interp, Args args) {
    ProgramLoad load = ProgramLoad.of(interp, args);
    if (load.isMissing("gdb_comm_load")) {
      return LoadResult.UNTESTED.toValue();
    }
    Board board = load.board();
    Gdb gdb = new Gdb(interp, board.name());
    boolean started = start(gdb, load);
    CommandResult run =
        started
            ? gdb.awaitProgram(board.getInt("testcase_timeout", DEFAULT_TIMEOUT))
            : CommandResult.notRun("");
    if (!started || (run.status() < 0 && board.has("unreliable"))) {
      return interp.call(Proc.GDB_COMM_RELOAD, board.name(), load.program(), args.from(2));
    }
    board.unset(RELOADS_FIELD);
    interp.call(Proc.GDB_COMM_LEAVE);
    if (run.status() < 0) {
      interp.call(Proc.REMOTE_REBOOT, board.name());
      return LoadResult.UNRESOLVED.toValue();
    }
    return LoadResult.of(run).toValue();
  }

  private static boolean start(Gdb gdb, ProgramLoad load) {
    Interp interp = load.board().interp();
    boolean loaded =
        (gdb.isRunning() || succeeds(interp, "gdb_comm_start", load.board().name()))
            && succeeds(interp, "gdb_comm_delete_breakpoints")
            && succeeds(interp, "gdb_comm_file_cmd", load.program())
            && gdb.connect()
            && gdb.load(load.program());
    if (!loaded) {
      return false;
    }
    if (!succeeds(interp, "gdb_comm_add_breakpoint", "_exit")) {
      interp.call(Proc.GDB_COMM_ADD_BREAKPOINT, "exit");
    }
    interp.call(Proc.GDB_COMM_ADD_BREAKPOINT, "abort");
    return gdb.resume();
  }

  /** Reboots the board and tries again with a new GDB. The next program gets as many tries. */
  private static Value reload(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    int reloads = board.getInt(RELOADS_FIELD, 0);
    new Gdb(interp, board.name()).stop();
    if (reloads >= board.getInt("max_reload_reboots", DEFAULT_RELOADS)) {
      board.unset(RELOADS_FIELD);
      Messages.error(
          board, "GDB could not run " + args.get(1) + " in " + (reloads + 1) + " attempts");
      return LoadResult.UNRESOLVED.toValue();
    }
    board.set(RELOADS_FIELD, reloads + 1);
    interp.call(Proc.REMOTE_REBOOT, board.name());
    return Calls.call(interp, Proc.REMOTE_LOAD, args.list(2), board.name(), args.get(1));
  }
}
