package org.jruntest.board.config;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/mondfe.exp}, for boards with {@code connect mondfe}. */
public final class MondfeConnection {
  private MondfeConnection() {}

  public static void define(Interp interp) {
    interp.defineProcedure("mondfe_open", "hostname", MondfeConnection::open);
    interp.defineProcedure(
        Proc.MONDFE_DOWNLOAD,
        "dest file args",
        (in, args) -> shellOf(in, args).load("y", args.get(1)));
    interp.defineProcedure(
        "mondfe_ld",
        "dest prog",
        (in, args) ->
            Value.of(in.call(Proc.MONDFE_DOWNLOAD, args.get(0), args.get(1)).isEmpty() ? -1 : 0));
    interp.defineProcedure("mondfe_close", "hostname", (in, args) -> shellOf(in, args).close("q"));
  }

  private static VendorShell shellOf(Interp interp, Args args) {
    return new VendorShell(Board.named(interp, args.string(0)));
  }

  /** With {@code mondfe_host}, the program runs on that machine, to which the board is wired. */
  private static Value open(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    List<String> program = new ArrayList<>();
    if (board.has("mondfe_host")) {
      program.addAll(Value.of(board.get("rsh_prog", "rsh")).asList().toStrings());
      program.add(board.get("mondfe_host"));
    }
    program.addAll(
        List.of(
            board.get("mondfe", "mondfe"), "-D", "-TIP", board.get("mondfe,name", board.name())));
    return shellOf(interp, args).open(program, List.of());
  }
}
