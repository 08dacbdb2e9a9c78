package org.jruntest.board.connection;

import java.io.IOException;
import java.io.OutputStream;
import org.jruntest.board.Board;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.ClientPrograms;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.shell.ShellWords;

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

  /** A program such as scp fails in the same way for a missing file as for a lost connection. */
  @Override
  final void confirmAbsence(String file) throws IOException {
    if (fields.find("scp_prog", "rcp_prog") != null
        && runner()
                .run(
                    "test -f "
                        + ShellWords.quoteFile(file)
                        + " && test -r "
                        + ShellWords.quoteFile(file),
                    null,
                    OutputStream.nullOutputStream(),
                    fields.connectLimit())
            == 0) {
      throw new IOException("the copy was cut short");
    }
  }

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
                ? ConnectionAttempts.spawnClient(
                    interp, programs().wordsToSpawn(command, fields.connectLimit()))
                : connections.adopt(builtInSpawn(fields.outgoing(command), fields.connectLimit())));
  }
}
