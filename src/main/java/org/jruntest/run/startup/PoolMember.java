package org.jruntest.run.startup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.board.Board;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.value.TclException;

/**
 * What a member's description has added to the board that is its pool, so that it can be undone.
 * Any thread may use it.
 */
public final class PoolMember {
  final String name;

  private final List<String> fields;

  /** The fields as the pool's own file left them. */
  private final Map<String, String> common = new HashMap<>();

  private final List<String> procedures;

  /** Reads the member's file. */
  PoolMember(Board board, String name) {
    this.name = name;
    board.fields().forEach(field -> common.put(field, board.get(field)));
    List<String> commonProcedures = proceduresOf(board);
    if (!board.interp().call(Proc.LOAD_BOARD_DESCRIPTION, name, board.name()).asBoolean()) {
      throw TclException.error(
          "couldn't load description file for " + name + ", of the pool of " + board.name());
    }
    if (!board.has("hostname")) {
      board.set("hostname", name);
    }
    board.set(Board.POOL_MEMBER, name);
    fields =
        board.fields().stream()
            .filter(field -> !board.get(field).equals(common.get(field)))
            .toList();
    procedures =
        proceduresOf(board).stream()
            .filter(procedure -> !commonProcedures.contains(procedure))
            .toList();
  }

  private static List<String> proceduresOf(Board board) {
    return board.interp().call(TclCommand.INFO, "procs", "::*").asList().toStrings().stream()
        .filter(procedure -> procedure.startsWith("::" + board.name() + "_"))
        .toList();
  }

  /** The fields that the member has set or changed. */
  public List<String> fields() {
    return fields;
  }

  void undo(Board board) {
    for (String field : fields) {
      String value = common.get(field);
      if (value == null) {
        board.unset(field);
      } else {
        board.set(field, value);
      }
    }
    procedures.stream()
        .filter(procedure -> board.interp().findProcedure(procedure) != null)
        .forEach(procedure -> board.interp().call(TclCommand.RENAME, procedure, ""));
  }
}
