package org.jruntest.transport.ssh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jruntest.transport.Background;
import org.jruntest.transport.Patience;
import org.jruntest.transport.Programs;
import org.jruntest.transport.TimeLimit;

/** Has all runs of OpenSSH's programs for one board use a single connection. */
public final class SharedSshConnection implements AutoCloseable {
  private static final int EXIT_SECONDS = 5;

  private final Programs programs;
  private final Path folder;
  private final Path socket;
  private final Path askpass;
  private final List<String> exitCommand;
  private final Patience patience = new Patience();
  private Map<String, String> variables = Map.of();

  /**
   * Prepares a private place for the connection's socket.
   *
   * @param ssh the program and its options
   */
  public SharedSshConnection(Programs programs, List<String> ssh, String account)
      throws IOException {
    this.programs = programs;
    folder = Files.createTempDirectory("jruntest-ssh");
    socket = folder.resolve("socket");
    askpass = folder.resolve("askpass");
    exitCommand = new ArrayList<>(ssh);
    exitCommand.addAll(List.of("-o", "ControlPath=" + socket, "-O", "exit", account));
  }

  /** Has the programs' questions for the board's password and passphrase answered. */
  public void offer(SshCredentials credentials, SshSettings settings) throws IOException {
    variables = credentials.forProgram(askpass, settings);
  }

  /** What ssh and scp need in their environment. */
  public Map<String, String> variables() {
    return variables;
  }

  public Patience patience() {
    return patience;
  }

  /** The options for ssh and scp. The connection ends by itself if we are killed. */
  public List<String> options() {
    return List.of(
        "-o", "ControlMaster=auto", "-o", "ControlPersist=60", "-o", "ControlPath=" + socket);
  }

  /** Ends the connection. The next program makes a new one. */
  public void drop() {
    if (Files.exists(socket)) {
      Background.quietly(
          () ->
              programs.run(
                  exitCommand,
                  OutputStream.nullOutputStream(),
                  new TimeLimit(EXIT_SECONDS, () -> {})));
      Background.quietly(() -> Files.deleteIfExists(socket));
    }
  }

  @Override
  public void close() {
    drop();
    Background.quietly(
        () -> {
          Files.deleteIfExists(askpass);
          Files.delete(folder);
        });
  }
}
