package org.jruntest.board.connection;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.board.Board;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.ClientPrograms;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.ssh.SharedSshConnection;
import org.jruntest.transport.ssh.SshArguments;
import org.jruntest.transport.ssh.SshClient;
import org.jruntest.transport.ssh.SshCredentials;
import org.jruntest.transport.ssh.SshSettings;

/** A board that is reached by ssh: with the built-in client, unless it needs the programs. */
final class SshBoard extends ClientBoard {
  private static final List<String> PROGRAM_FIELDS =
      List.of("ssh_prog", "scp_prog", "rsh_prog", "rcp_prog");

  SshBoard(Board board) {
    super(board);
  }

  @Override
  String kind() {
    return "ssh";
  }

  @Override
  CommandRunner builtInRunner() throws IOException {
    return client().runner();
  }

  @Override
  FileCopier builtInCopier() throws IOException {
    return client();
  }

  @Override
  Console builtInSpawn(String command, TimeLimit limit) throws IOException {
    return client().spawn(command, limit);
  }

  Value open() {
    return connect(kind(), this::logIn, this::awaitPrompt);
  }

  private Console logIn() throws IOException {
    return needsPrograms()
        ? fields.programs().onTerminal(programs().shellWords())
        : client().logIn(fields.connectLimit());
  }

  /** The built-in client is logged in by now, whatever the prompt may look like. */
  private void awaitPrompt(Console console) throws IOException {
    if (board.has("shell_prompt") || needsPrograms()) {
      awaitShell(console);
    }
  }

  @Override
  boolean needsPrograms() throws IOException {
    for (String field : PROGRAM_FIELDS) {
      if (board.has(field)) {
        return true;
      }
    }
    return !settings().beyondReach().isEmpty();
  }

  /** The board's own fields come first, since the first value of an option counts. */
  private List<String> options() throws IOException {
    List<String> options = new ArrayList<>();
    if (board.has("port")) {
      options.addAll(List.of("-p", String.valueOf(Endpoint.parsePort(board.get("port")))));
    }
    options.addAll(fields.words("ssh_opts"));
    options.addAll(fields.words("ssh_useropts"));
    return options;
  }

  /** Everything that tells one connection from another. */
  private List<String> identity() {
    List<String> identity =
        new ArrayList<>(List.of(fields.host(), String.valueOf(fields.variable("HOME"))));
    for (String field :
        List.of("port", "username", "ssh_opts", "ssh_useropts", "password", "ssh_passphrase")) {
      identity.add(board.get(field));
    }
    return identity;
  }

  private SshSettings settings() throws IOException {
    return connections.keep(SshSettings.class, identity(), this::readSettings);
  }

  private SshSettings readSettings() throws IOException {
    String account = account();
    int at = account.lastIndexOf('@');
    List<String> options = options();
    if (at >= 0) {
      options.addAll(0, List.of("-l", account.substring(0, at)));
    }
    Path home =
        Path.of(
            Objects.requireNonNullElse(fields.variable("HOME"), System.getProperty("user.home")));
    SshSettings settings =
        new SshSettings(
            account.substring(at + 1), new SshArguments(options), home, fields.directory());
    if (!settings.beyondReach().isEmpty()) {
      String reasons = String.join(", ", settings.beyondReach());
      Verbose.log(
          interp, 1, "Using the ssh program for " + board.name() + ", because of: " + reasons);
    }
    return settings;
  }

  private String account() {
    return (board.has("username") ? fields.text("username") + "@" : "") + fields.host();
  }

  private SshClient client() throws IOException {
    return connections.keep(SshClient.class, identity(), this::newClient);
  }

  private SshClient newClient() throws IOException {
    SshCredentials credentials =
        new SshCredentials(
            fields.find("password"),
            fields.find("ssh_passphrase"),
            fields.variable("SSH_AUTH_SOCK"));
    SshClient client = new SshClient(settings(), credentials);
    interp.onClose(client::close);
    return client;
  }

  @Override
  ClientPrograms programs() throws IOException {
    SshArguments arguments = new SshArguments(options());
    List<String> shell = fields.program("ssh", "ssh_prog", "rsh_prog");
    shell.addAll(arguments.forSsh());
    List<String> sharing = sharedConnection(shell).options();
    shell.addAll(sharing);
    shell.add(account());
    List<String> copy = fields.words("scp_prog", "rcp_prog");
    if (!copy.isEmpty()) {
      copy.addAll(arguments.forScp());
      copy.addAll(sharing);
    }
    return new ClientPrograms(fields.programs(), shell, copy, account());
  }

  private SharedSshConnection sharedConnection(List<String> ssh) throws IOException {
    return connections.keep(
        SharedSshConnection.class,
        List.of(List.copyOf(ssh), account()),
        () -> {
          SharedSshConnection shared = new SharedSshConnection(fields.programs(), ssh, account());
          interp.onClose(shared::close);
          return shared;
        });
  }
}
