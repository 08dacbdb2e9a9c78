package org.jruntest.board;

import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/targetdb.exp}, which read and write boards' fields. */
final class BoardDatabase {
  private BoardDatabase() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.BOARD_INFO, "machine op args", BoardDatabase::query);
    interp.defineProcedure(
        Proc.TARGET_INFO, "op args", (in, args) -> queryRole(in, "target", args));
    interp.defineProcedure(Proc.HOST_INFO, "op args", (in, args) -> queryRole(in, "host", args));
    interp.defineProcedure(
        Proc.SET_BOARD_INFO, "entry value", (in, args) -> setOnce(Board.beingDefined(in), args));
    interp.defineProcedure(
        "add_board_info", "entry value", (in, args) -> add(Board.beingDefined(in), args));
    interp.defineProcedure(
        "unset_board_info", "entry", (in, args) -> unset(Board.beingDefined(in), args));
    interp.defineProcedure(
        "set_currtarget_info",
        "entry value",
        (in, args) -> setOnce(Board.named(in, "target"), args));
    interp.defineProcedure(
        "unset_currtarget_info", "entry", (in, args) -> unset(Board.named(in, "target"), args));
  }

  private static Value query(Interp interp, Args args) {
    Board board = Board.inRole(interp, args.string(0));
    if (args.get(1).is("exists")) {
      return Value.of(board.has(args.string(2, "name")));
    }
    Value value = args.has(2) ? null : board.find(args.string(1));
    return value == null ? Value.EMPTY : value;
  }

  private static Value queryRole(Interp interp, String role, Args args) {
    return Calls.call(interp, Proc.BOARD_INFO, args.from(0), role);
  }

  /** The first value wins, so that a board's own settings outlast those of its base. */
  private static Value setOnce(Board board, Args args) {
    return board.has(args.string(0)) ? Value.EMPTY : board.set(args.string(0), args.get(1));
  }

  private static Value add(Board board, Args args) {
    Value old = board.find(args.string(0));
    TclList elements = old == null ? TclList.EMPTY : old.asList();
    return board.set(args.string(0), elements.appended(args.get(1)));
  }

  private static Value unset(Board board, Args args) {
    board.unset(args.string(0));
    return Value.EMPTY;
  }
}
