package org.jruntest.board.config;

import java.util.function.BiPredicate;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LoadResult;
import org.jruntest.board.LocalFiles;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/**
 * The procedures of {@code config/gdb_stub.exp}: one GDB talks to a stub that stays on the board.
 * Steps return 1, or 0 if they failed.
 */
public final class GdbStubBoard {
  private static final int DEFAULT_TIMEOUT = 120;
  private static final String NO_BREAKPOINT = "undef";

  private GdbStubBoard() {}

  public static void define(Interp interp) {
    interp.defineProcedure(Proc.GDB_STUB_INIT, "dest args", GdbStubBoard::init);
    step(interp, "gdb_stub_restart", "dest", GdbStubBoard::restart);
    step(interp, "gdb_stub_remote_check", "dest", (board, args) -> gdbOf(board).connect());
    step(interp, "gdb_stub_startup", "dest", GdbStubBoard::startup);
    step(interp, "gdb_stub_go_idle", "dest", GdbStubBoard::goIdle);
    step(interp, "gdb_stub_ld", "dest prog", GdbStubBoard::ld);
    step(interp, "gdb_stub_retry_ld", "dest prog", GdbStubBoard::retryLd);
    step(interp, "gdb_stub_start", "dest", GdbStubBoard::start);
    interp.defineProcedure(
        Proc.GDB_STUB_DELETE_BREAKPOINTS,
        "",
        (in, args) -> Value.of(new Gdb(in, "target").deleteBreakpoints() ? 0 : -1));
    interp.defineProcedure(
        Proc.GDB_STUB_ADD_BREAKPOINT, "function args", GdbStubBoard::addBreakpoint);
    interp.defineProcedure("gdb_stub_spawn", "dest prog args", GdbStubBoard::spawn);
    interp.defineProcedure("gdb_stub_wait", "dest timeout", GdbStubBoard::await);
    interp.defineProcedure(
        "gdb_stub_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)).toValue());
    interp.defineProcedure(
        "gdb_stub_close", "dest", (in, args) -> in.call(Proc.REMOTE_CLOSE, "host"));
  }

  private static void step(
      Interp interp, String name, String formals, BiPredicate<Board, Args> action) {
    interp.defineProcedure(
        name, formals, (in, args) -> Value.of(action.test(Board.named(in, args.string(0)), args)));
  }

  private static boolean succeeds(Board board, String procedure, Object... arguments) {
    return Calls.call(board.interp(), procedure, Value.list(arguments).asList(), board.name())
        .is("1");
  }

  private static Gdb gdbOf(Board board) {
    return new Gdb(board.interp(), board.name());
  }

  /** Publishes the prompt, for the procedures of boards that talk to GDB themselves. */
  private static Value init(Interp interp, Args args) {
    interp.globals().set("gdb_prompt", new Gdb(interp, args.string(0)).prompt());
    return Value.TRUE;
  }

  private static boolean restart(Board board, Args args) {
    board.interp().call(Proc.GDB_STUB_INIT, board.name());
    board.interp().call(Proc.REMOTE_CLOSE, board.name());
    return gdbOf(board).start() && succeeds(board, "gdb_stub_startup");
  }

  private static boolean startup(Board board, Args args) {
    return succeeds(board, "gdb_stub_remote_check")
        || (installStub(board) && succeeds(board, "gdb_stub_remote_check"));
  }

  /** Builds the program that starts the stub, and runs it through the board's monitor. */
  private static boolean installStub(Board board) {
    if (!board.has("gdb_stub_offset") && !board.has("gdb_stub_ldscript")) {
      return false;
    }
    Interp interp = board.interp();
    String placement =
        board.has("gdb_stub_ldscript")
            ? "ldscript=" + board.get("gdb_stub_ldscript")
            : "additional_flags=-Wl,-Ttext," + board.get("gdb_stub_offset");
    String source = interp.globals().get(Global.LIBDIR) + "/stub-loader.c";
    String loader = "stub-loader." + interp.call(TclCommand.PID);
    Value complaints =
        interp.call(Proc.TARGET_COMPILE, source, loader, "executable", Value.list(placement));
    boolean built = LocalFiles.exists(interp, loader);
    if (!built) {
      Messages.warning(board, "cannot build the stub's loader: " + complaints);
    }
    boolean started =
        built && !ConnectionAttempts.failed(interp.call("remote_raw_spawn", board.name(), loader));
    interp.call("remote_raw_close", board.name());
    interp.call(Proc.REMOTE_FILE, "build", "delete", loader);
    return started;
  }

  private static boolean goIdle(Board board, Args args) {
    return gdbOf(board).isRunning()
        && board.interp().call(Proc.GDB_STUB_DELETE_BREAKPOINTS).is("0");
  }

  private static boolean ld(Board board, Args args) {
    return loadOnce(board, args.string(1)) || succeeds(board, "gdb_stub_retry_ld", args.get(1));
  }

  private static boolean retryLd(Board board, Args args) {
    gdbOf(board).stop();
    board.interp().call(Proc.REMOTE_REBOOT, board.name());
    return loadOnce(board, args.string(1));
  }

  private static boolean loadOnce(Board board, String program) {
    Gdb gdb = gdbOf(board);
    return (gdb.isRunning() || succeeds(board, "gdb_stub_restart"))
        && gdb.readSymbols(program)
        && board.interp().call(Proc.GDB_STUB_DELETE_BREAKPOINTS).is("0")
        && gdb.load(program);
  }

  private static Value addBreakpoint(Interp interp, Args args) {
    String number = new Gdb(interp, "target").addBreakpoint(args.string(0));
    return Value.of(number == null ? NO_BREAKPOINT : number);
  }

  private static boolean start(Board board, Args args) {
    Interp interp = board.interp();
    if (interp.call(Proc.GDB_STUB_ADD_BREAKPOINT, "_exit").is(NO_BREAKPOINT)
        || board.has("always_break_exit")) {
      interp.call(Proc.GDB_STUB_ADD_BREAKPOINT, "exit");
    }
    interp.call(Proc.GDB_STUB_ADD_BREAKPOINT, "abort");
    return gdbOf(board).resume();
  }

  private static Value spawn(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (succeeds(board, "remote_ld", args.get(1)) && succeeds(board, "gdb_stub_start")) {
      return Value.of(Board.named(interp, "host").get("fileid"));
    }
    gdbOf(board).stop();
    Messages.error(board, "GDB could not start " + args.get(1) + " through the stub");
    return ConnectionAttempts.NO_CONNECTION;
  }

  private static Value await(Interp interp, Args args) {
    CommandResult run = new Gdb(interp, args.string(0)).awaitProgram(args.integer(1));
    interp.call(run.status() < 0 ? "remote_reboot" : "gdb_stub_go_idle", args.get(0));
    return run.toValue();
  }

  private static LoadResult load(ProgramLoad load) {
    if (load.isMissing("gdb_stub_load")) {
      return LoadResult.UNTESTED;
    }
    Board board = load.board();
    if (ConnectionAttempts.failed(
        board.interp().call(Proc.REMOTE_SPAWN, board.name(), load.program()))) {
      return LoadResult.UNRESOLVED;
    }
    int seconds = board.getInt("testcase_timeout", DEFAULT_TIMEOUT);
    CommandResult run =
        CommandResult.of(board.interp().call(Proc.REMOTE_WAIT, board.name(), seconds));
    return run.status() < 0 ? LoadResult.UNRESOLVED : LoadResult.of(run);
  }
}
