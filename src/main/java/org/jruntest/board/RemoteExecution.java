package org.jruntest.board;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.process.ProgramWatcher;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/** Runs commands on a board, to their end or as its connection. */
final class RemoteExecution {
  private static final Value DEFAULT_TIMEOUT = Value.constant("300");

  private static final String PROBE_SECONDS = "30";

  private RemoteExecution() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.REMOTE_EXEC, "hostname program args", RemoteExecution::exec);
    interp.defineProcedure(
        "standard_exec", "hostname args", (in, args) -> Calls.call(in, "rsh_exec", args.from(0)));
    interp.defineProcedure(Proc.REMOTE_SPAWN, "dest commandline args", RemoteExecution::spawn);
    Dispatch.defineRaw(interp, "spawn", "dest commandline");
    interp.defineProcedure(
        "standard_spawn",
        "dest commandline",
        (in, args) -> Calls.call(in, "rsh_spawn", args.from(0)));
    Dispatch.defineForwarders(interp, "wait", "dest timeout");
    interp.defineProcedure("standard_wait", "dest timeout", RemoteExecution::await);
  }

  private static Value exec(Interp interp, Args args) {
    String destination = args.string(0);
    String arguments = args.string(2, "");
    String input = args.string(3, "");
    String output = args.string(4, "");
    Value timeout = args.string(5, "").isEmpty() ? defaultTimeout(interp) : args.get(5);
    String commandLine = args.get(1) + " " + arguments;
    Verbose.log(
        interp,
        2,
        "Executing on "
            + destination
            + ": "
            + commandLine
            + " "
            + input
            + " "
            + output
            + " (timeout = "
            + timeout
            + ")");

    if (!Board.isRemote(interp, destination)) {
      return locally(
          interp, timeout, () -> interp.call(Proc.LOCAL_EXEC, commandLine, input, output, timeout));
    }
    ProgramWatcher.of(interp).delegating(destination, commandLine);
    Board board = Board.named(interp, destination);
    return Recovery.of(interp)
        .guard(
            Operation.Kind.COMMAND,
            RemoteExecution::didNotRun,
            () -> {
              Value result =
                  dispatch(
                      interp,
                      destination,
                      timeout,
                      inRemoteDirectory(board, args.string(1)),
                      arguments,
                      input,
                      output);
              // A simulator runs no commands at all.
              if (board.has("pool")
                  && !board.has("sim")
                  && !board.has("is_simulator")
                  && didNotRun(result)) {
                Recovery.of(interp)
                    .suspect(
                        new Loss(board, CommandResult.of(result).output(), () -> probe(board)));
              }
              return result;
            });
  }

  /**
   * A suite's own {@code local_exec} may read the global timeout. Ours does not, and saving the
   * global would make each command depend on the script that last set it.
   */
  private static Value locally(Interp interp, Value timeout, Supplier<Value> call) {
    CommandEntry entry = interp.findCommand(Proc.LOCAL_EXEC.text());
    return entry != null && entry.runsNoScript()
        ? call.get()
        : TemporaryGlobal.with(interp, Global.TIMEOUT.text(), timeout, call);
  }

  private static Value dispatch(
      Interp interp, String destination, Value timeout, Object... arguments) {
    // A board's "exec" procedure has no parameter for the timeout, and reads the global.
    return TemporaryGlobal.with(
        interp,
        Global.TIMEOUT.text(),
        timeout,
        () -> Dispatch.call(interp, "exec", destination, arguments));
  }

  private static boolean didNotRun(Value result) {
    return LoadResult.outcomeOf(result).equals("-1");
  }

  /** For a member of a pool that runs commands with a procedure of its own. */
  private static void probe(Board board) throws IOException {
    Value result =
        dispatch(
            board.interp(),
            board.name(),
            Value.of(board.get("connect_timeout", PROBE_SECONDS)),
            "true",
            "",
            "",
            "");
    if (didNotRun(result)) {
      throw new IOException(CommandResult.of(result).output());
    }
  }

  private static Value defaultTimeout(Interp interp) {
    Value given = interp.globals().find(Global.ENV, "DEJAGNU_TIMEOUT");
    return given == null || given.isEmpty() ? DEFAULT_TIMEOUT : given;
  }

  private static String inRemoteDirectory(Board board, String program) {
    if (!board.has("remotedir")) {
      return program;
    }
    String directory = ShellWords.quoteFile(board.get("remotedir"));
    return "test -d " + directory + " && cd " + directory + "; " + program;
  }

  private static Value spawn(Interp interp, Args args) {
    if (Board.isRemote(interp, args.string(0))) {
      return ConnectionAttempts.inPool(
          Board.named(interp, args.string(0)),
          () -> Calls.call(interp, Proc.CALL_REMOTE, args.from(0), "", "spawn"));
    }
    String commandLine = args.string(1);
    Verbose.say(interp, 1, "spawning command " + commandLine);
    try {
      Spawned program = spawnLocally(interp, commandLine, args.string(2, ""));
      return program.becomeConnectionOf(Board.named(interp, args.string(0)));
    } catch (TclException e) {
      Verbose.log(interp, 1, "spawn of " + commandLine + " failed");
      Verbose.log(interp, 1, e.getMessage());
      return ConnectionAttempts.NO_CONNECTION;
    }
  }

  private static Spawned spawnLocally(Interp interp, String commandLine, String mode) {
    if (mode.isEmpty()) {
      return Spawned.onTerminal(interp, "spawn " + commandLine);
    }
    return mode.equals("readonly")
        ? Spawned.onPipe(interp, Pipelines.joined(commandLine, ""), Direction.READ, List.of())
        : Spawned.onPipe(
            interp, Value.of(commandLine).asList().toStrings(), Direction.WRITE, List.of());
  }

  /** Collects the output of the board's spawned command. The status is -1 if it had to be ended. */
  private static Value await(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (!board.has("fileid")) {
      Messages.warning(board, "no program to wait for");
      return CommandResult.notRun("").toValue();
    }
    Spawned.Output output = Spawned.of(board).collect(args.integer(1), null, "program timed out.");
    int status = output.complete() ? Spawned.takeFrom(board).exitStatus() : -1;
    interp.call(Proc.REMOTE_CLOSE, board.name());
    return new CommandResult(status, output.text()).toValue();
  }
}
