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
import org.jruntest.transport.LocalFile;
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
  CommandRunner builtInRunner() {
    return (command, input, output, limit) ->
        orByProgram(
            () -> client().runner().run(command, input, output, limit),
            () -> programs().runner().run(command, input, output, limit));
  }

  @Override
  FileCopier builtInCopier() {
    return new FileCopier() {
      @Override
      public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
        orByProgram(
            () -> {
              client().put(file, remote, limit);
              return true;
            },
            () -> {
              programs().put(file, remote, limit);
              return true;
            });
      }

      @Override
      public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
        orByProgram(
            () -> {
              client().get(remote, file, limit);
              return true;
            },
            () -> {
              programs().get(remote, file, limit);
              return true;
            });
      }
    };
  }

  /** Only a connection shows that the server has none of the built-in client's algorithms. */
  private <T> T orByProgram(Connections.Opener<T> builtIn, Connections.Opener<T> program)
      throws IOException {
    try {
      return builtIn.open();
    } catch (IOException e) {
      if (!needsPrograms()) {
        throw e;
      }
      return program.open();
    }
  }

  @Override
  Console builtInSpawn(String command, TimeLimit limit) throws IOException {
    return client().spawn(command, limit);
  }

  Value open() {
    return connect(kind(), this::logIn, this::awaitPrompt);
  }

  private Console logIn() throws IOException {
    if (namesPrograms()) {
      return fields.programs().onTerminal(programs().shellWords());
    }
    return needsPrograms()
        ? programs().logIn()
        : orByProgram(() -> client().logIn(fields.connectLimit()), () -> programs().logIn());
  }

  /** The built-in client is logged in by now, whatever the prompt may look like. */
  private void awaitPrompt(Console console) throws IOException {
    if (board.has("shell_prompt") || needsPrograms()) {
      awaitShell(console);
    }
  }

  @Override
  boolean needsPrograms() throws IOException {
    return namesPrograms() || !settings().beyondReach().isEmpty();
  }

  private boolean namesPrograms() {
    return PROGRAM_FIELDS.stream().anyMatch(board::has);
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
    return new SshSettings(
        account.substring(at + 1),
        new SshArguments(options),
        home,
        fields.directory(),
        SshSettings.SYSTEM_FILE);
  }

  private String account() {
    return (board.has("username") ? fields.text("username") + "@" : "") + fields.host();
  }

  private SshClient client() throws IOException {
    return connections.keep(SshClient.class, identity(), this::newClient);
  }

  private SshCredentials credentials() {
    return new SshCredentials(
        fields.find("password"), fields.find("ssh_passphrase"), fields.variable("SSH_AUTH_SOCK"));
  }

  private SshClient newClient() throws IOException {
    SshClient client = new SshClient(settings(), credentials());
    interp.onClose(client::close);
    return client;
  }

  @Override
  ClientPrograms programs() throws IOException {
    SshArguments arguments = new SshArguments(options());
    List<String> shell = fields.program("ssh", "ssh_prog", "rsh_prog");
    shell.addAll(arguments.forSsh());
    if (!namesPrograms()) {
      shell.addAll(settings().optionsForProgram());
    }
    SharedSshConnection shared = sharedConnection(shell);
    List<String> sharing = shared.options();
    shell.addAll(sharing);
    shell.add(account());
    List<String> copy = fields.words("scp_prog", "rcp_prog");
    if (!copy.isEmpty()) {
      copy.addAll(arguments.forScp());
      copy.addAll(sharing);
    }
    return new ClientPrograms(fields.programs(), shell, copy, account(), shared);
  }

  private SharedSshConnection sharedConnection(List<String> ssh) throws IOException {
    return connections.keep(
        SharedSshConnection.class,
        List.of(List.copyOf(ssh), identity()),
        () -> {
          SharedSshConnection shared = new SharedSshConnection(fields.programs(), ssh, account());
          interp.onClose(shared::close);
          if (board.has("password") || board.has("ssh_passphrase")) {
            shared.offer(credentials(), settings());
          }
          if (!namesPrograms()) {
            String reasons = String.join(", ", settings().beyondReach());
            Verbose.log(
                interp,
                1,
                "Using the ssh program for " + board.name() + ", because of: " + reasons);
          }
          return shared;
        });
  }
}
