package org.jruntest.board;

import java.util.function.Predicate;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * Sets a board's connection aside while another is in use. The field {@code fileid_stack} holds the
 * topmost one's {@code fileid} and {@code conninfo}, the rest of the stack, and any pipeline that
 * is behind that {@code fileid}.
 */
final class ConnectionStack {
  private static final String STACK = "fileid_stack";
  private static final int REST = 2;
  private static final int PIPELINE = 3;

  private ConnectionStack() {}

  static void define(Interp interp) {
    define(interp, "remote_push_conn", ConnectionStack::push);
    define(interp, "remote_pop_conn", ConnectionStack::pop);
    define(interp, "remote_swap_conn", ConnectionStack::swap);
  }

  private static void define(Interp interp, String name, Predicate<Board> operation) {
    interp.defineProcedure(
        name,
        "host",
        (in, args) -> Value.of(operation.test(Board.named(in, args.string(0))) ? "pass" : "fail"));
  }

  private static boolean push(Board board) {
    if (!board.has("fileid")) {
      return false;
    }
    board.set(STACK, entry(board));
    board.unset("fileid");
    board.unset("conninfo");
    board.unset(Spawned.PIPELINE_FIELD);
    return true;
  }

  private static boolean pop(Board board) {
    TclList top = Value.of(board.get(STACK)).asList();
    if (top.size() <= REST) {
      return false;
    }
    board.set("fileid", top.get(0));
    board.set("conninfo", top.get(1));
    board.set(STACK, top.get(REST));
    if (top.size() > PIPELINE) {
      board.set(Spawned.PIPELINE_FIELD, top.get(PIPELINE));
    } else {
      board.unset(Spawned.PIPELINE_FIELD);
    }
    return true;
  }

  private static boolean swap(Board board) {
    TclList current = entry(board);
    if (!board.has("fileid") || !pop(board)) {
      return false;
    }
    board.set(STACK, current.with(REST, Value.of(board.get(STACK))));
    return true;
  }

  /** The stack as it is with the board's connection on top. */
  private static TclList entry(Board board) {
    TclList entry =
        Value.list(board.get("fileid"), board.get("conninfo"), board.get(STACK)).asList();
    Value pipeline = board.find(Spawned.PIPELINE_FIELD);
    return pipeline == null ? entry : entry.appended(pipeline);
  }
}
