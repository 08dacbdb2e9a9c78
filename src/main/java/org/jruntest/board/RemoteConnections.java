package org.jruntest.board;

import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Opens, closes and writes to a board's connection, the spawn id in its {@code fileid} field. */
final class RemoteConnections {
  static final String STANDARD_REBOOT = "standard_reboot";

  private RemoteConnections() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.REMOTE_OPEN, "args", RemoteConnections::open);
    Dispatch.defineRaw(interp, "open", "args");
    interp.defineProcedure(Proc.REMOTE_CLOSE, "host", RemoteConnections::closeAll);
    Dispatch.defineRaw(interp, "close", "host");
    interp.defineProcedure(Proc.STANDARD_CLOSE, "host", RemoteConnections::close);
    interp.defineProcedure(
        Proc.REMOTE_REBOOT,
        "host",
        (in, args) -> Recovery.of(in).rebooting(() -> reboot(in, args)));
    interp.defineProcedure(STANDARD_REBOOT, "host", (in, args) -> Value.TRUE);
    Dispatch.defineForwarders(interp, "binary", "host");
    Dispatch.defineForwarders(interp, "send", "dest string");
    interp.defineProcedure(Proc.STANDARD_SEND, "dest string", RemoteConnections::send);
    Dispatch.defineForwarders(interp, "transmit", "dest file");
    interp.defineProcedure("standard_transmit", "dest file", RemoteConnections::transmit);
  }

  private static Value open(Interp interp, Args args) {
    String destination = args.string(0, "target");
    Value reboot = interp.globals().find(Global.REBOOT);
    if (destination.equals("target") && reboot != null && reboot.asBoolean()) {
      interp.call(Proc.REBOOT_TARGET);
    }
    return ConnectionAttempts.inPool(
        Board.named(interp, destination), () -> Dispatch.call(interp, "open", destination));
  }

  /** Closes the connection, and those that were set aside too. */
  private static Value closeAll(Interp interp, Args args) {
    Value result;
    do {
      result = Dispatch.call(interp, "close", args.string(0));
    } while (interp.call("remote_pop_conn", args.get(0)).is("pass"));
    return result;
  }

  private static Value close(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (board.has("fileid")) {
      Verbose.say(interp, 2, "Closing the remote shell " + board.get("fileid"));
      Spawned.takeFrom(board).stop();
      Verbose.say(interp, 1, "Shell closed.");
    }
    return Value.of(0);
  }

  private static Value reboot(Interp interp, Args args) {
    interp.call(Proc.CLONE_OUTPUT, "\nRebooting " + args.get(0) + "\n");
    Value result = Dispatch.call(interp, "reboot", args.string(0));
    String name = Board.named(interp, args.string(0)).name();
    if (interp.findProcedure(name + "_init") != null) {
      interp.call(name + "_init", name);
    }
    return result;
  }

  /** Returns nothing, or else why the text could not be sent. */
  private static Value send(Interp interp, Args args) {
    Value spawnId = Board.named(interp, args.string(0)).find("fileid");
    if (spawnId == null) {
      return reportNoConnection(interp, args.string(0));
    }
    try {
      interp.call(TclCommand.SEND, "-i", spawnId, "--", args.get(1));
      return Value.EMPTY;
    } catch (TclException e) {
      return e.result();
    }
  }

  private static Value reportNoConnection(Interp interp, String board) {
    String message = "no fileid for " + board;
    Messages.error(interp, message);
    return Value.of(message);
  }

  /** Types a text file line by line. Returns 0, or -1 if the connection failed. */
  private static Value transmit(Interp interp, Args args) {
    Value spawnId = Board.named(interp, args.string(0)).find("fileid");
    if (spawnId == null) {
      reportNoConnection(interp, args.string(0));
      return Value.of(-1);
    }
    List<String> lines = LocalFiles.readText(interp, args.string(1)).lines().toList();
    try {
      for (String line : lines) {
        interp.call(TclCommand.SEND, "-i", spawnId, "--", line + "\r");
        // A board that echoes stops reading once nobody reads its echo.
        interp.call(TclCommand.EXPECT, "-i", spawnId, "-timeout", 0, "-re", ".+", "exp_continue");
      }
    } catch (TclException e) {
      Messages.error(
          Board.named(interp, args.string(0)),
          "cannot transmit " + args.get(1) + ": " + e.getMessage());
      return Value.of(-1);
    }
    Verbose.say(interp, 2, lines.size() + " lines transmitted");
    return Value.of(0);
  }
}
