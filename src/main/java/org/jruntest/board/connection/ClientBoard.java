package org.jruntest.board.connection;

import java.io.IOException;
import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.ClientPrograms;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.TimeLimit;

/** A board with a server for commands, which a built-in client or a pair of programs talks to. */
abstract class ClientBoard extends ShellBoard {
  ClientBoard(Board board) {
    super(board);
  }

  abstract boolean needsPrograms() throws IOException;

  abstract ClientPrograms programs() throws IOException;

  abstract CommandRunner builtInRunner() throws IOException;

  abstract FileCopier builtInCopier() throws IOException;

  abstract Console builtInSpawn(String command, TimeLimit limit) throws IOException;

  @Override
  final CommandRunner runner() throws IOException {
    return needsPrograms() ? programs().runner() : builtInRunner();
  }

  @Override
  final FileCopier copier() throws IOException {
    return needsPrograms() ? programs() : builtInCopier();
  }

  @Override
  final Value spawn(String command) {
    return ConnectionAttempts.open(
        board,
        kind(),
        () ->
            needsPrograms()
                ? spawnProgram(programs().shellWords(command))
                : connections.adopt(builtInSpawn(fields.outgoing(command), fields.connectLimit())));
  }

  /** Starts a client program through {@code spawn}, which suites wrap, and which logs it. */
  private String spawnProgram(List<String> words) throws IOException {
    try {
      Calls.call(interp, "spawn", TclList.from(words));
    } catch (TclException e) {
      throw new IOException(e.getMessage(), e);
    }
    return interp.frame().get("spawn_id").toString();
  }
}
