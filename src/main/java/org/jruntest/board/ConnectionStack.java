package org.jruntest.board;

import java.util.function.Predicate;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * Sets a board's connection aside while another is in use. The field {@code fileid_stack} holds the
 * topmost one's {@code fileid} and {@code conninfo}, and the rest of the stack.
 */
final class ConnectionStack {
  private static final String STACK = "fileid_stack";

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
    board.set(STACK, Value.list(board.get("fileid"), board.get("conninfo"), board.get(STACK)));
    board.unset("fileid");
    board.unset("conninfo");
    return true;
  }

  private static boolean pop(Board board) {
    TclList top = Value.of(board.get(STACK)).asList();
    if (top.size() < 3) {
      return false;
    }
    board.set("fileid", top.get(0));
    board.set("conninfo", top.get(1));
    board.set(STACK, top.get(2));
    return true;
  }

  private static boolean swap(Board board) {
    Value current = board.find("fileid");
    String currentInfo = board.get("conninfo");
    if (current == null || !pop(board)) {
      return false;
    }
    board.set(STACK, Value.list(current, currentInfo, board.get(STACK)));
    return true;
  }
}
