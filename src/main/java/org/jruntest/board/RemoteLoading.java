package org.jruntest.board;

import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/** Loads a program onto a board and runs it. */
final class RemoteLoading {
  /** The status of a program that ended without the line that the status wrapper owes. */
  private static final int NO_STATUS_LINE = 2;

  private RemoteLoading() {}

  static void define(Interp interp) {
    interp.defineProcedure(
        Proc.REMOTE_LOAD, "dest prog args", (in, args) -> LoadHook.of(in).load(in, args));
    Dispatch.defineRaw(interp, "load", "dest prog args");
    Dispatch.defineForwarders(interp, "ld", "dest prog");
    interp.defineProcedure(
        "standard_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)));
    interp.defineProcedure(Proc.CHECK_FOR_BOARD_STATUS, "variable", RemoteLoading::takeStatusLine);
  }

  private static Value load(ProgramLoad load) {
    if (load.isMissing("standard_load")) {
      return LoadResult.NO_PROGRAM;
    }
    Interp interp = load.board().interp();
    CommandResult run =
        Board.isRemote(interp, load.board().name())
            ? runRemotely(load)
            : load.execute(ListFormat.quote(load.program()));
    if (run.status() < 0) {
      return LoadResult.UNRESOLVED.toValue();
    }
    Verbose.log(interp, 2, "Executed " + load.program() + ", status " + run.status());
    if (!run.output().isEmpty()) {
      Verbose.log(interp, 2, run.output());
    }
    return LoadResult.of(run).toValue();
  }

  private static CommandResult runRemotely(ProgramLoad load) {
    Board board = load.board();
    if (!board.has("remotedir")) {
      board.set("remotedir", "/tmp/runtest." + board.interp().call(TclCommand.PID));
    }
    String copy = load.download();
    if (copy.isEmpty()) {
      return CommandResult.notRun("");
    }
    boolean runnable = !board.has("remote_link") || load.link(copy);
    CommandResult run = runnable ? load.execute(ShellWords.quote(copy)) : CommandResult.notRun("");
    load.delete(copy);
    return run;
  }

  private static Value takeStatusLine(Interp interp, Args args) {
    Frame caller = Calls.callerFrame(interp);
    StatusLine line = StatusLine.in(caller.get(args.get(0)).toString());
    caller.set(args.get(0), Value.of(line.remainder()));
    boolean owed =
        line.status() < 0 && !Board.named(interp, "target").get("needs_status_wrapper").isEmpty();
    return Value.of(owed ? NO_STATUS_LINE : line.status());
  }
}
