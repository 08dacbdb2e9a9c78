package org.jruntest.board.connection;

import java.io.IOException;
import java.util.Objects;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.network.FtpConsole;

/** A board's ftp session, whose spawn id is its field {@code ftp_fileid}. */
final class FtpBoard extends ConnectedBoard {
  private static final String SESSION = "ftp_fileid";
  private static final String MAIN = "fileid";
  private static final int ANSWER_SECONDS = 10;

  FtpBoard(Board board) {
    super(board);
  }

  /** Returns the spawn id, or -1. The session is the main connection only if there is no other. */
  Value open() {
    if (hasSession()) {
      return Value.of(board.get(SESSION));
    }
    close();
    Value main = board.find(MAIN);
    Value id = connect("ftp", this::logIn, console -> {});
    if (!ConnectionAttempts.failed(id)) {
      board.set(SESSION, id);
    }
    if (main != null) {
      board.set(MAIN, main);
    } else if (!board.get("connect").equals("ftp")) {
      board.unset(MAIN);
    }
    return id;
  }

  private FtpConsole logIn() throws IOException {
    String user = Objects.requireNonNullElse(fields.find("ftp_username", "username"), "anonymous");
    FtpConsole.Account account =
        new FtpConsole.Account(
            user,
            Objects.requireNonNullElse(fields.find("ftp_password", "password"), "jruntest@"),
            fields.text("ftp_directory"),
            !board.has("ftp_no_passive"));
    return FtpConsole.open(fields.endpoint("ftp", FtpConsole.PORT), account, fields.connectLimit());
  }

  /** Whether there is a session whose server still answers. */
  private boolean hasSession() {
    return connections.console(board.get(SESSION)) instanceof FtpConsole ftp
        && ftp.isOpen()
        && ftp.answers(fields.limit(ANSWER_SECONDS));
  }

  Value close() {
    Value id = board.find(SESSION);
    if (id != null) {
      board.unset(SESSION);
      if (id.is(board.get(MAIN))) {
        board.unset(MAIN);
      }
      Calls.attempt(interp, TclCommand.CLOSE, "-i", id);
      Calls.attempt(interp, TclCommand.WAIT, "-i", id);
    }
    return Value.EMPTY;
  }

  Value download(Args args) {
    return download(args, this::copier);
  }

  Value upload(Args args) {
    return upload(args, this::copier);
  }

  private FileCopier copier() throws IOException {
    if (connections.console(interp.call("ftp_open", board.name()).toString())
        instanceof FtpConsole ftp) {
      return ftp;
    }
    throw new IOException("there is no ftp connection");
  }

  @Override
  void probe() throws IOException {
    copier();
  }
}
