package org.jruntest.board.connection;

import java.io.IOException;
import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.ClientPrograms;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.network.BsdClient;
import org.jruntest.transport.shell.RemoteShell;
import org.jruntest.transport.ssh.CatCopier;

/** A board that is reached by rsh and rlogin, or by programs that are called like them. */
final class RshBoard extends ClientBoard {
  RshBoard(Board board) {
    super(board);
  }

  @Override
  String kind() {
    return "rsh";
  }

  /** Suites compare the status with 1, which is what DejaGnu makes of every failure here. */
  @Override
  int reported(int status) {
    return status == 0 ? 0 : 1;
  }

  @Override
  CommandRunner builtInRunner() throws IOException {
    return connections.keep(
        RemoteShell.class,
        List.of(rshServer().toString(), fields.text("username")),
        () -> {
          RemoteShell shell = RemoteShell.keepingOne(rshClient());
          interp.onClose(shell::close);
          return shell;
        });
  }

  @Override
  FileCopier builtInCopier() throws IOException {
    return new CatCopier(builtInRunner());
  }

  @Override
  Console builtInSpawn(String command, TimeLimit limit) throws IOException {
    return rshClient().spawn(command, limit);
  }

  /** Without a command rsh logs in as rlogin does, so the two differ only in their programs. */
  Value logIn(boolean asRsh) {
    return connect(asRsh ? "rsh" : "rlogin", () -> startSession(asRsh), this::awaitShell);
  }

  private Console startSession(boolean asRsh) throws IOException {
    if (asRsh && needsPrograms()) {
      return fields.programs().onTerminal(programs().shellWords());
    }
    Endpoint server = fields.endpoint("rlogin", BsdClient.RLOGIN_PORT);
    if (board.has("rlogin_prog") || !mayUsePrivilegedPort()) {
      return fields.programs().onTerminal(clientWords("rlogin", server, BsdClient.RLOGIN_PORT));
    }
    return new BsdClient(server, fields.text("username")).logIn(fields.connectLimit());
  }

  /**
   * A board that does not ask for the protocol means the system's {@code rsh}, often really ssh.
   */
  @Override
  boolean needsPrograms() throws IOException {
    if (board.has("rsh_prog") || board.has("rcp_prog")) {
      return true;
    }
    boolean asksForProtocol = board.get("connect").matches("rsh|rlogin") || board.has("rsh_port");
    return (!asksForProtocol && fields.isInstalled("rsh")) || !mayUsePrivilegedPort();
  }

  private boolean mayUsePrivilegedPort() throws IOException {
    return connections.keep(Boolean.class, BsdClient.class, BsdClient::isPermitted);
  }

  private Endpoint rshServer() throws IOException {
    return fields.endpoint("rsh", BsdClient.RSH_PORT);
  }

  private BsdClient rshClient() throws IOException {
    return new BsdClient(rshServer(), fields.text("username"));
  }

  @Override
  ClientPrograms programs() throws IOException {
    Endpoint server =
        board.has("rsh_prog") ? new Endpoint(fields.host(), BsdClient.RSH_PORT) : rshServer();
    String user = board.has("username") ? fields.text("username") + "@" : "";
    List<String> shell = clientWords("rsh", server, BsdClient.RSH_PORT);
    return new ClientPrograms(
        fields.programs(), shell, fields.words("rcp_prog"), user + server.host(), null);
  }

  /** The program that the board names, or the system's, with its arguments up to the host. */
  private List<String> clientWords(String protocol, Endpoint server, int usualPort)
      throws IOException {
    String field = protocol + "_prog";
    if (!board.has(field) && !fields.isInstalled(protocol) && !mayUsePrivilegedPort()) {
      throw new IOException(
          protocol
              + " needs a privileged port, which this user may not open, and there is no "
              + protocol
              + " program. Install one, or name one in the field "
              + field);
    }
    List<String> words = fields.program(protocol, field);
    if (server.port() != usualPort) {
      words.addAll(List.of("-p", String.valueOf(server.port())));
    }
    if (board.has("username")) {
      words.addAll(List.of("-l", fields.text("username")));
    }
    words.add(server.host());
    return words;
  }
}
