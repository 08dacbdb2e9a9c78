package org.jruntest.board;

import java.util.List;
import java.util.Set;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code call_remote}, which finds and calls the procedure that does an operation on a board. */
final class Dispatch {
  private static final Set<String> ROLES = Set.of("build", "host", "target");

  private static final Set<String> STARTING = Set.of("exec", "spawn", "send", "transmit");

  private Dispatch() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.CALL_REMOTE, "type proc dest args", Dispatch::callRemote);
  }

  /** Defines {@code remote_OPERATION}, which only dispatches, and its raw form. */
  static void defineForwarders(Interp interp, String operation, String formals) {
    interp.defineProcedure(
        "remote_" + operation,
        formals,
        (in, args) -> Calls.call(in, Proc.CALL_REMOTE, args.from(0), "", operation));
    defineRaw(interp, operation, formals);
  }

  /** Defines {@code remote_raw_OPERATION}. */
  static void defineRaw(Interp interp, String operation, String formals) {
    interp.defineProcedure(
        "remote_raw_" + operation,
        formals,
        (in, args) -> Calls.call(in, Proc.CALL_REMOTE, args.from(0), "raw", operation));
  }

  static Value call(Interp interp, String operation, String destination, Object... arguments) {
    return Calls.call(
        interp, Proc.CALL_REMOTE, Value.list(arguments).asList(), "", operation, destination);
  }

  private static Value callRemote(Interp interp, Args args) {
    String operation = args.string(1);
    Board board = load(interp, args.string(2), operation);
    LoadHook.of(interp).dispatching(board, operation);

    String chosen = firstDefined(interp, candidates(board, operation, args.get(0).is("raw")));
    String companion = orderOf(board).companion(operation);
    if (chosen == null) {
      throw TclException.error("No procedure for '" + operation + "' in call_remote");
    }
    Value result = Calls.call(interp, chosen, args.from(3), board.name());
    if (STARTING.contains(operation)) {
      Recovery.of(interp).starting();
    }
    if (!companion.isEmpty() && interp.findProcedure(companion) != null) {
      Calls.call(interp, companion, args.from(3), board.name());
    }
    return result;
  }

  /** The board to operate on, whose description is read if no one has done so yet. */
  private static Board load(Interp interp, String destination, String operation) {
    String variant = Board.named(interp, destination).name();
    // All variants of a board are one piece of hardware, but only a variant knows its pool's
    // member.
    String name =
        operation.equals("reboot") && !Board.named(interp, variant).has(Board.POOL_MEMBER)
            ? variant.split("/", -1)[0]
            : variant;
    if (!ROLES.contains(name) && !Board.named(interp, name).has("name")) {
      TemporaryGlobal.with(
          interp, "board", Value.of(name), () -> interp.call(Proc.LOAD_BOARD_DESCRIPTION, name));
    }
    return Board.named(interp, name);
  }

  /** Whether a reboot would do anything. */
  static boolean hasOwnReboot(Board board) {
    Board hardware = load(board.interp(), board.name(), "reboot");
    String chosen = firstDefined(board.interp(), candidates(hardware, "reboot", false));
    return chosen != null && !chosen.equals(RemoteConnections.STANDARD_REBOOT);
  }

  private static List<String> candidates(Board board, String operation, boolean raw) {
    List<String> names = orderOf(board).candidates(operation, raw);
    if (operation.equals("reboot") && !raw && board.has(Board.POOL_MEMBER)) {
      names.add(0, board.get(Board.POOL_MEMBER) + "_reboot");
      names.add(2, board.name().split("/", -1)[0] + "_reboot");
    }
    return names;
  }

  private static DispatchOrder orderOf(Board board) {
    return new DispatchOrder(
        board.name(),
        board.get("protocol", board.get("generic_name")),
        board.get("file_transfer"),
        board.get("connect"));
  }

  private static @Nullable String firstDefined(Interp interp, List<String> names) {
    for (String name : names) {
      if (interp.findProcedure(name) != null) {
        return name;
      }
    }
    return null;
  }
}
