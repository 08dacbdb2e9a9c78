package org.jruntest.board.connection;

import java.io.IOException;
import org.jruntest.board.Board;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.Messages;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.network.TcpConsole;
import org.jruntest.transport.network.TelnetConsole;
import org.jruntest.transport.serial.SRecords;
import org.jruntest.transport.serial.SerialConsole;
import org.jruntest.transport.shell.ConsoleShell;

/**
 * A board with a bare console: telnet, a TCP port or a serial line, perhaps with a shell behind.
 */
final class ConsoleBoard extends ShellBoard {
  private static final int NEGOTIATION_SECONDS = 10;

  ConsoleBoard(Board board) {
    super(board);
  }

  @Override
  String kind() {
    return board.get("connect", "telnet");
  }

  /** With {@code raw}, the caller logs in. */
  Value openTelnet(boolean raw) {
    return connect(
        "telnet",
        () -> TelnetConsole.open(server(), fields.connectLimit()),
        raw ? console -> {} : this::awaitShell);
  }

  Value openTcp() {
    return connect(
        "netdata",
        () -> TcpConsole.open(server(), fields.connectLimit()),
        console -> awaitKnownShell(console, false));
  }

  Value openSerial() {
    return connect(
        "a serial line",
        () -> SerialConsole.open(fields.serialLine()),
        console -> awaitKnownShell(console, true));
  }

  private Endpoint server() throws IOException {
    String port =
        kind().matches("telnet|netdata") ? fields.text("netport", "port") : fields.text("netport");
    return new Endpoint(fields.host(), TelnetConsole.PORT).with(port);
  }

  Value enterBinaryMode() {
    Console console = connections.console(board.get("fileid"));
    try {
      if (console != null && !console.enterBinaryMode(fields.limit(NEGOTIATION_SECONDS))) {
        Messages.warning(board, "the telnet server does not agree to binary mode");
      }
    } catch (IOException e) {
      Messages.warning(board, "cannot enter binary mode: " + e.getMessage());
    }
    return Value.EMPTY;
  }

  @Override
  CommandRunner runner() throws IOException {
    return new ConsoleShell(console(), fields.prompt());
  }

  @Override
  FileCopier copier() throws IOException {
    return new ConsoleShell(console(), fields.prompt());
  }

  /** The open console. The board's own procedures open it if there is none, or it has dropped. */
  private Console console() throws IOException {
    Console console = connections.console(board.get("fileid"));
    if (console != null && console.isOpen()) {
      return console;
    }
    interp.call(Proc.STANDARD_CLOSE, board.name());
    // A script that only runs a command goes on talking to what it has spawned.
    Value current = interp.globals().find("spawn_id");
    Value opened = interp.call(Proc.REMOTE_OPEN, board.name());
    if (current != null) {
      interp.globals().set("spawn_id", current);
    }
    if (ConnectionAttempts.failed(opened)) {
      throw new IOException("there is no connection");
    }
    console = connections.console(board.get("fileid"));
    if (console == null) {
      throw new IOException(
          "the board opens its console itself, so it must run commands itself too");
    }
    return console;
  }

  /** Types the command. The shell stays when it has ended. */
  @Override
  Value spawn(String command) {
    try {
      console().send(fields.outgoing(command) + "\n");
      return Value.of(board.get("fileid"));
    } catch (IOException e) {
      Messages.error(board, "cannot start " + command + ": " + e.getMessage());
      return ConnectionAttempts.NO_CONNECTION;
    }
  }

  /**
   * With a name for the copy, as from {@code remote_download}, returns that name or nothing.
   * Without, takes a board or a spawn id and returns 0, or 1 after an error.
   */
  Value downloadOverLine(Args args) {
    LocalFile file = fields.file(args.string(1));
    boolean hasCopy = args.has(2);
    try {
      if (hasCopy && !SRecords.areIn(file)) {
        return byDefault(board).download(args);
      }
      Console given = connections.console(args.string(0));
      SRecords.send(
          file, given == null ? console() : given, fields.prompt(), fields.transferLimit());
      return hasCopy ? args.get(2) : Value.of(0);
    } catch (IOException e) {
      Messages.error(board, "cannot download " + args.get(1) + ": " + e.getMessage());
      return hasCopy ? Value.EMPTY : Value.of(1);
    }
  }
}
