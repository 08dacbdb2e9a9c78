package org.jruntest.board.config;

import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LoadResult;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * The procedures of {@code config/sim.exp}. A simulator is a program of the host, and shares its
 * files.
 */
public final class SimulatorBoard {
  private static final int DEFAULT_TIME_LIMIT = 240;

  private SimulatorBoard() {}

  public static void define(Interp interp) {
    interp.defineProcedure("sim_spawn", "dest cmdline args", SimulatorBoard::spawn);
    interp.defineProcedure(
        "sim_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)).toValue());
    interp.defineProcedure("sim_exec", "dest srcfile args", (in, args) -> refuseExec(in));
    defineOnHost(interp, "wait", "dest timeout");
    defineOnHost(interp, "download", "dest file args");
    defineOnHost(interp, "upload", "dest srcfile args");
    defineOnHost(interp, "file", "board args");
  }

  private static void defineOnHost(Interp interp, String operation, String formals) {
    interp.defineProcedure(
        "sim_" + operation,
        formals,
        (in, args) -> Calls.call(in, "remote_" + operation, args.from(1), "host"));
  }

  private static Value spawn(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (board.get("sim").isBlank()) {
      return cannotSpawn(board, "no simulator is defined; set its \"sim\" field");
    }
    String commandLine = args.string(1);
    if (Board.isRemote(interp, "host")) {
      TclList words = args.list(1);
      Value copy = interp.call(Proc.REMOTE_DOWNLOAD, "host", words.get(0), "a.out");
      if (copy.isEmpty()) {
        return cannotSpawn(board, "cannot copy " + words.get(0) + " to the simulator's host");
      }
      commandLine = words.with(0, copy).toValue().toString();
    } else {
      Value simulator = Value.of(board.get("sim")).asList().get(0);
      if (interp.call(Proc.WHICH, simulator).is("0")) {
        return cannotSpawn(board, "the simulator " + simulator + " was not found");
      }
    }
    String options = board.has("sim,options") ? board.get("sim,options") + " " : "";
    return Calls.call(
        interp,
        Proc.REMOTE_SPAWN,
        args.from(2),
        "host",
        board.get("sim") + " " + options + commandLine);
  }

  private static Value cannotSpawn(Board board, String cause) {
    Messages.error(board, cause);
    return ConnectionAttempts.NO_CONNECTION;
  }

  /** The program gets no arguments, since most simulators have no way to pass them. */
  private static LoadResult load(ProgramLoad load) {
    if (load.isMissing("sim.exp: " + load.program(), " to be downloaded does not exist.")) {
      return LoadResult.UNTESTED;
    }
    Board board = load.board();
    Interp interp = board.interp();
    String commandLine = programArguments(load) + load.inputRedirection();
    List<Value> mode = load.input().isEmpty() ? List.of() : List.of(Value.of("readonly"));
    if (ConnectionAttempts.failed(
        Spawns.of(interp)
            .inBatch(
                () -> Calls.call(interp, Proc.REMOTE_SPAWN, mode, board.name(), commandLine)))) {
      return LoadResult.UNRESOLVED;
    }
    int limit = board.getInt("sim_time_limit", DEFAULT_TIME_LIMIT);
    CommandResult run = CommandResult.of(interp.call(Proc.REMOTE_WAIT, board.name(), limit));
    Verbose.say(interp, 1, "Output is " + run.output());
    CommandResult reported = run.withBoardStatus(interp);
    Verbose.say(interp, 2, "Return status was: " + reported.status());
    return LoadResult.of(reported);
  }

  private static String programArguments(ProgramLoad load) {
    String program = ListFormat.quote(load.program());
    return switch (load.board().get("sim,protocol")) {
      case "sid" -> "-e \"set cpu-loader file " + program + "\"";
      case "rawsid" -> "--load=" + program;
      default -> program;
    };
  }

  private static Value refuseExec(Interp interp) {
    Messages.error(interp, "Remote execution for simulators not implemented.");
    return Value.of(-1);
  }
}
