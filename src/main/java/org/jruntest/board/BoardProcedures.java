package org.jruntest.board;

import java.util.function.Consumer;
import org.jruntest.board.config.UnixBoard;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/**
 * Installs the commands with which the files of {@code lib/} and {@code config/} define procedures.
 */
public final class BoardProcedures {
  private BoardProcedures() {}

  public static void install(Interp interp) {
    definer(interp, "targetdb", BoardDatabase::define);
    definer(interp, "board_stack", BoardStack::define);
    definer(interp, "remote", BoardProcedures::defineRemote);
    definer(interp, "unix", UnixBoard::define);
  }

  private static void definer(Interp interp, String name, Consumer<Interp> definitions) {
    interp.define(
        "::jruntest::define::" + name,
        "",
        (in, args) -> {
          definitions.accept(in);
          return Value.EMPTY;
        });
  }

  private static void defineRemote(Interp interp) {
    Dispatch.define(interp);
    LocalExecution.define(interp);
    RemoteExecution.define(interp);
    RemoteConnections.define(interp);
    ConnectionStack.define(interp);
    RemoteExpect.define(interp);
    FileTransfers.define(interp);
    FileOperations.define(interp);
    RemoteLoading.define(interp);
  }
}
