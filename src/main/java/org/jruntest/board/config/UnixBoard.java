package org.jruntest.board.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LoadResult;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.board.ShellWords;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code unix_load}: runs a program on this machine, or on another that has a POSIX shell. */
public final class UnixBoard {
  private static final String LIBRARY_PATH = "LD_LIBRARY_PATH";
  private static final List<String> LIBRARY_PATHS = List.of(LIBRARY_PATH, "SHLIB_PATH");
  private static final Value DEFAULT_TIMEOUT = Value.constant("300");

  private UnixBoard() {}

  public static void define(Interp interp) {
    interp.defineProcedure(
        "unix_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)).toValue());
  }

  private static LoadResult load(ProgramLoad load) {
    if (load.isMissing("unix_load")) {
      return LoadResult.UNTESTED;
    }
    Interp interp = load.board().interp();
    Messages.verbose(interp, "loading to " + load.board().name(), 2);
    boolean remote = Board.isRemote(interp, load.board().name());
    CommandResult run =
        remote ? runRemotely(load) : withLibraryPath(interp, () -> runLocally(load));
    if (remote && run.status() < 0) {
      return LoadResult.UNRESOLVED;
    }
    Messages.verbose(interp, "Executed " + load.program() + ", status " + run.status(), 2);
    if (!run.output().isEmpty()) {
      Messages.verbose(interp, run.output(), 2);
    }
    return LoadResult.of(run);
  }

  private static CommandResult runLocally(ProgramLoad load) {
    Board board = load.board();
    Interp interp = board.interp();
    Value timeout =
        Objects.requireNonNullElse(interp.globals().find("test_timeout"), DEFAULT_TIMEOUT);
    Messages.log(interp, "Execution timeout is: " + timeout, 2);
    String shell = board.has("exec_shell") ? board.get("exec_shell") + " " : "";
    String command =
        shell + ListFormat.quote(load.program()) + " " + load.arguments() + load.inputRedirection();
    if (ConnectionAttempts.failed(interp.call("remote_spawn", board.name(), command, "readonly"))) {
      return CommandResult.notRun("remote_spawn failed");
    }
    return CommandResult.of(interp.call("remote_wait", board.name(), timeout));
  }

  /** Puts the suite's {@code ld_library_path} first in the search for shared libraries. */
  private static CommandResult withLibraryPath(Interp interp, Supplier<CommandResult> action) {
    Frame globals = interp.globals();
    String path =
        Objects.toString(globals.find("ld_library_path"), "")
            + ":"
            + Objects.toString(globals.find("env", LIBRARY_PATH), "");
    Map<String, @Nullable Value> saved = new HashMap<>();
    for (String name : LIBRARY_PATHS) {
      saved.put(name, globals.find("env", name));
      globals.set("env", name, path);
    }
    Messages.log(interp, "Setting " + LIBRARY_PATH + " to " + path, 2);
    try {
      return action.get();
    } finally {
      for (String name : LIBRARY_PATHS) {
        restore(globals, name, saved.get(name));
      }
    }
  }

  private static void restore(Frame globals, String name, @Nullable Value value) {
    if (value == null) {
      globals.unset("env", name);
    } else {
      globals.set("env", name, value);
    }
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
    CommandResult result = CommandResult.ofRemoteExec(board.interp(), board.name(), command);
    if (!result.succeeded()) {
      Messages.error(board, command + " failed: " + result.output());
    }
    return result.succeeded();
  }
}
