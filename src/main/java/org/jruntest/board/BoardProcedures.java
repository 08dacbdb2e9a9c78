package org.jruntest.board;

import java.util.List;
import org.jruntest.board.config.AndroidBoard;
import org.jruntest.board.config.GdbCommBoard;
import org.jruntest.board.config.GdbStubBoard;
import org.jruntest.board.config.MondfeConnection;
import org.jruntest.board.config.SimulatorBoard;
import org.jruntest.board.config.UnixBoard;
import org.jruntest.board.config.VxWorksBoard;
import org.jruntest.board.config.XshConnection;
import org.jruntest.board.connection.ConnectionProcedures;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.value.Value;

/**
 * Installs the commands with which the files of {@code lib/} and {@code config/} define procedures.
 */
public final class BoardProcedures {
  private static final List<String> GROUPS =
      List.of(
          "targetdb",
          "board_stack",
          "remote",
          "unix",
          "sim",
          "adb",
          "gdb_comm",
          "gdb_stub",
          "vxworks",
          "mondfe",
          "xsh");

  private BoardProcedures() {}

  public static void install(Interp interp) {
    ConnectionProcedures.install(interp);
    for (String group : GROUPS) {
      Libraries.of(interp).define(group, "", (in, args) -> define(in, group));
    }
  }

  /** A switch rather than method references, so that only the classes in use are loaded. */
  private static Value define(Interp interp, String group) {
    switch (group) {
      case "targetdb" -> BoardDatabase.define(interp);
      case "board_stack" -> defineStack(interp);
      case "remote" -> defineRemote(interp);
      case "unix" -> UnixBoard.define(interp);
      case "sim" -> SimulatorBoard.define(interp);
      case "adb" -> AndroidBoard.define(interp);
      case "gdb_comm" -> GdbCommBoard.define(interp);
      case "gdb_stub" -> GdbStubBoard.define(interp);
      case "vxworks" -> VxWorksBoard.define(interp);
      case "mondfe" -> MondfeConnection.define(interp);
      case "xsh" -> XshConnection.define(interp);
      default -> throw new IllegalArgumentException(group);
    }
    return Value.EMPTY;
  }

  private static void defineStack(Interp interp) {
    BoardStack.define(interp);
    RetiredProcedures.define(interp);
  }

  private static void defineRemote(Interp interp) {
    Dispatch.define(interp);
    LocalExecution.define(interp);
    RemoteExecution.define(interp);
    RemoteConnections.define(interp);
    ConnectionStack.define(interp);
    RemoteExpect.define(interp);
    FileTransfers.define(interp);
    RemoteFiles.define(interp);
    RemoteLoading.define(interp);
  }
}
