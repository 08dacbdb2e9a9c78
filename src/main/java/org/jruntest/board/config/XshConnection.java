package org.jruntest.board.config;

import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.board.LoadResult;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.board.StatusLine;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/xsh.exp}, for boards with {@code connect xsh}. */
public final class XshConnection {
  private static final int RUN_SECONDS = 300;

  private XshConnection() {}

  public static void define(Interp interp) {
    interp.defineProcedure("xsh_open", "hostname", XshConnection::open);
    interp.defineProcedure(
        Proc.XSH_DOWNLOAD,
        "dest file args",
        (in, args) -> shellOf(in, args).load("load", args.get(1)));
    interp.defineProcedure("xsh_load", "dest prog args", (in, args) -> load(in, args).toValue());
    interp.defineProcedure("xsh_close", "hostname", (in, args) -> shellOf(in, args).close("exit"));
  }

  private static VendorShell shellOf(Interp interp, Args args) {
    return new VendorShell(Board.named(interp, args.string(0)));
  }

  /**
   * The field {@code spectra} is where Spectra is installed, which xsh reads from the environment.
   */
  private static Value open(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (board.has("spectra")) {
      interp.globals().set(Global.ENV, "SPECTRA", board.get("spectra"));
    }
    String connect = "connect " + board.get("hostname", board.name());
    return shellOf(interp, args)
        .open(Value.of(board.get("xsh_prog", "xsh")).asList().toStrings(), List.of(connect));
  }

  /** xsh shows no exit status, so the program must print one through the status wrapper. */
  private static LoadResult load(Interp interp, Args args) {
    ProgramLoad load = ProgramLoad.of(interp, args);
    if (load.isMissing("xsh_load")) {
      return LoadResult.UNTESTED;
    } else if (interp.call(Proc.XSH_DOWNLOAD, args.get(0), args.get(1)).isEmpty()) {
      return LoadResult.UNRESOLVED;
    }
    int seconds = load.board().getInt("testcase_timeout", RUN_SECONDS);
    Dialogue.Reply reply = shellOf(interp, args).dialogue().ask("go", seconds);
    StatusLine line = StatusLine.in(reply.text());
    if (line.status() < 0) {
      Messages.error(load.board(), load.program() + " printed no exit status: " + reply.summary());
      interp.call(Proc.REMOTE_CLOSE, args.get(0));
      return LoadResult.UNRESOLVED;
    }
    return LoadResult.of(new CommandResult(line.status(), line.remainder()));
  }
}
