package org.jruntest.transport;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Relay.Fault;
import org.jruntest.transport.StandInSshServer.Copying;
import org.jruntest.transport.network.TelnetConsole;
import org.jruntest.transport.shell.ConsoleShell;
import org.jruntest.transport.shell.Login;
import org.jruntest.transport.ssh.SshArguments;
import org.jruntest.transport.ssh.SshClient;
import org.jruntest.transport.ssh.SshCredentials;
import org.jruntest.transport.ssh.SshSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A connection that fails at any point gives the right result or a plain failure, and recovers. */
class BrokenConnectionTest {
  private static final int DROPS = 8;
  private static final int HANGS = 1;
  private static final String CONTENTS = "0123456789".repeat(100);

  /** Uses a new connection through the relay, with a limit of that many seconds for each step. */
  @FunctionalInterface
  private interface Work {
    void through(Relay relay, int seconds) throws IOException;
  }

  @TempDir Path home;

  private void failEverywhere(int port, Work work) throws IOException {
    Files.writeString(home.resolve("original"), CONTENTS);
    try (Relay relay = new Relay(port)) {
      work.through(relay, 60);
      int pieces = relay.pieces();
      for (int i = 0; i < DROPS + HANGS; i++) {
        boolean drops = i < DROPS;
        relay.failAfter(
            drops ? pieces * i / DROPS : pieces * (i - DROPS + 1) / (HANGS + 1),
            drops ? Fault.DROP : Fault.HANG);
        try {
          work.through(relay, drops ? 60 : 1);
        } catch (IOException failure) {
          assertThat(failure).isNotInstanceOf(FileNotFoundException.class);
          assertThat(failure.getMessage())
              .isNotBlank()
              .doesNotContain("Exception", "null", "java.");
        }
      }
      relay.failAfter(-1, Fault.DROP);
      work.through(relay, 60);
    }
  }

  private void copyBothWays(FileCopier copier, int seconds) throws IOException {
    Path folder = Files.createTempDirectory(home, "round");
    String copy = folder.getFileName() + "/copy";
    copier.put(Transfers.local(home.resolve("original")), copy, limit(seconds));
    assertThat(home.resolve(copy)).hasContent(CONTENTS);
    copier.get(copy, Transfers.local(folder.resolve("back")), limit(seconds));
    assertThat(folder.resolve("back")).hasContent(CONTENTS);
  }

  private static void runCommand(CommandRunner runner, int seconds) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    assertThat(runner.run("printf said; exit 3", null, output, limit(seconds))).isEqualTo(3);
    assertThat(output).hasToString("said");
  }

  private static TimeLimit limit(int seconds) {
    return new TimeLimit(seconds, () -> {});
  }

  @ParameterizedTest
  @EnumSource
  void ssh(Copying copying) throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, copying)) {
      failEverywhere(
          server.port(),
          (relay, seconds) -> {
            SshArguments options =
                new SshArguments(
                    List.of("-p" + relay.port(), "-Fnone", "-oStrictHostKeyChecking=no"));
            SshSettings settings = new SshSettings("127.0.0.1", options, home, home, home);
            try (SshClient client =
                new SshClient(settings, new SshCredentials(StandInShell.PASSWORD, null, null))) {
              if (copying == Copying.NEITHER) {
                runCommand(client.runner(), seconds);
              }
              copyBothWays(client, seconds);
            }
          });
    }
  }

  @Test
  void telnet() throws IOException {
    Regex prompt = Regex.compile(StandInShell.PROMPT);
    try (StandInServer server = StandInServer.telnet(new StandInShell(home))) {
      failEverywhere(
          server.port(),
          (relay, seconds) -> {
            try (Console console =
                TelnetConsole.open(new Endpoint("127.0.0.1", relay.port()), limit(seconds))) {
              new Login(StandInShell.USER, StandInShell.PASSWORD, prompt)
                  .perform(console, limit(seconds));
              runCommand(new ConsoleShell(console, prompt), seconds);
              copyBothWays(new ConsoleShell(console, prompt), seconds);
            }
          });
    }
  }
}
