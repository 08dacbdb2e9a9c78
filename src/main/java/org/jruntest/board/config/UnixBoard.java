package org.jruntest.board.config;

import java.util.function.Supplier;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LoadResult;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.board.Recovery;
import org.jruntest.board.TemporaryGlobal;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/** {@code unix_load}: runs a program on this machine, or on another that has a POSIX shell. */
public final class UnixBoard {
  private static final String LIBRARY_PATH = "env(LD_LIBRARY_PATH)";
  private static final String TIMEOUT = "test_timeout";
  private static final Value DEFAULT_TIMEOUT = Value.constant("300");

  private UnixBoard() {}

  public static void define(Interp interp) {
    interp.defineProcedure(
        "unix_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)));
  }

  private static Value load(ProgramLoad load) {
    new Globals(load.board().interp()).setIfAbsent(TIMEOUT, DEFAULT_TIMEOUT);
    if (load.isMissing("unix_load")) {
      return LoadResult.NO_PROGRAM;
    }
    Interp interp = load.board().interp();
    Verbose.say(interp, 2, "loading to " + load.board().name());
    boolean remote = Board.isRemote(interp, load.board().name());
    CommandResult run =
        remote ? runRemotely(load) : withLibraryPath(interp, () -> runLocally(load));
    if (remote && run.status() < 0) {
      return LoadResult.UNRESOLVED.toValue();
    }
    Verbose.say(interp, 2, "Executed " + load.program() + ", status " + run.status());
    if (!run.output().isEmpty()) {
      Verbose.say(interp, 2, run.output());
    }
    return LoadResult.of(run).toValue();
  }

  private static CommandResult runLocally(ProgramLoad load) {
    Board board = load.board();
    Interp interp = board.interp();
    Value timeout = interp.globals().get(TIMEOUT);
    Verbose.log(interp, 2, "Execution timeout is: " + timeout);
    String shell = board.has("exec_shell") ? board.get("exec_shell") + " " : "";
    String command =
        shell + ListFormat.quote(load.program()) + " " + load.arguments() + load.inputRedirection();
    if (ConnectionAttempts.failed(
        interp.call(Proc.REMOTE_SPAWN, board.name(), command, "readonly"))) {
      return CommandResult.notRun("remote_spawn failed");
    }
    return CommandResult.of(interp.call(Proc.REMOTE_WAIT, board.name(), timeout));
  }

  /** Puts the suite's {@code ld_library_path} first in the search for shared libraries. */
  private static CommandResult withLibraryPath(Interp interp, Supplier<CommandResult> action) {
    Globals globals = new Globals(interp);
    globals.setIfAbsent(Global.LD_LIBRARY_PATH, "");
    Value path = Value.of(globals.text(Global.LD_LIBRARY_PATH) + ":" + globals.text(LIBRARY_PATH));
    Verbose.log(interp, 2, "Setting LD_LIBRARY_PATH to " + path);
    return TemporaryGlobal.with(
        interp,
        LIBRARY_PATH,
        path,
        () -> TemporaryGlobal.with(interp, "env(SHLIB_PATH)", path, action));
  }

  private static CommandResult runRemotely(ProgramLoad load) {
    String copy = load.download();
    if (copy.isEmpty()) {
      return CommandResult.notRun("");
    }
    boolean runnable =
        load.board().has("remote_link") ? load.link(copy) : makeExecutable(load.board(), copy);
    CommandResult run = runnable ? load.execute(ShellWords.quote(copy)) : CommandResult.notRun("");
    load.delete(copy + ".o", copy);
    return run;
  }

  private static boolean makeExecutable(Board board, String file) {
    String command = "chmod +x " + ShellWords.quoteFile(file);
    CommandResult result =
        Recovery.of(board.interp())
            .during(
                Recovery.Step.PREPARING,
                () -> CommandResult.ofRemoteExec(board.interp(), board.name(), command));
    if (!result.succeeded()) {
      Messages.error(board, command + " failed: " + result.output());
    }
    return result.succeeded();
  }
}
