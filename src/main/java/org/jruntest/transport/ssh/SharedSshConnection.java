package org.jruntest.transport.ssh;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.transport.Background;
import org.jruntest.transport.Programs;
import org.jruntest.transport.TimeLimit;

/** Has all runs of OpenSSH's programs for one board use a single connection. */
public final class SharedSshConnection implements AutoCloseable {
  private static final int EXIT_SECONDS = 5;

  private final Programs programs;
  private final Path folder;
  private final Path socket;
  private final List<String> exitCommand;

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
    exitCommand = new ArrayList<>(ssh);
    exitCommand.addAll(List.of("-o", "ControlPath=" + socket, "-O", "exit", account));
  }

  /** The options for ssh and scp. The connection ends by itself if we are killed. */
  public List<String> options() {
    return List.of(
        "-o", "ControlMaster=auto", "-o", "ControlPersist=60", "-o", "ControlPath=" + socket);
  }

  @Override
  public void close() {
    Background.quietly(
        () -> {
          if (Files.exists(socket)) {
            programs.run(
                exitCommand,
                OutputStream.nullOutputStream(),
                new TimeLimit(EXIT_SECONDS, () -> {}));
          }
          Files.deleteIfExists(socket);
          Files.delete(folder);
        });
  }
}
