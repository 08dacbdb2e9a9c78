package org.jruntest.board.connection;

import java.io.IOException;
import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.Messages;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.network.TelnetConsole;
import org.jruntest.transport.serial.Kermit;

/** A board whose console is reached through the {@code kermit} program. */
final class KermitBoard extends ConnectedBoard {

  /** Something that is asked of the program. */
  @FunctionalInterface
  private interface Request {
    void makeOf(Kermit kermit) throws IOException;
  }

  KermitBoard(Board board) {
    super(board);
  }

  Value open() {
    return connect(
        "kermit",
        () -> fields.programs().onTerminal(fields.program("kermit", "kermit_prog")),
        this::dial);
  }

  private void dial(Console console) throws IOException {
    Kermit kermit = new Kermit(console);
    if (board.has("serial") || !board.has("netport")) {
      kermit.connect(fields.serialLine(), fields.connectLimit());
    } else {
      kermit.connect(
          new Endpoint(fields.host(), TelnetConsole.PORT).with(fields.text("netport")),
          fields.connectLimit());
    }
    awaitKnownShell(console, true);
  }

  Value command(List<String> commands) {
    return ask(kermit -> kermit.command(commands, fields.transferLimit()));
  }

  Value transmit(String file) {
    return ask(
        kermit -> {
          fields.file(file).open().close();
          String path = fields.directory().resolve(fields.outgoing(file)).toString();
          kermit.transmit(path, fields.number("transmit_pause", 0), fields.transferLimit());
        });
  }

  /** Returns 0, or -1 after an error. */
  private Value ask(Request request) {
    try {
      Console console = connections.console(board.get("fileid"));
      if (console == null) {
        throw new IOException("kermit is not connected");
      }
      request.makeOf(new Kermit(console));
      return Value.of(0);
    } catch (IOException e) {
      Messages.error(board, String.valueOf(e.getMessage()));
      return Value.of(-1);
    }
  }

  @Override
  void probe() throws IOException {
    new ConsoleBoard(board).probe();
  }
}
