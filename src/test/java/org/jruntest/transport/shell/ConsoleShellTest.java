package org.jruntest.transport.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.Transfers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConsoleShellTest {
  @TempDir Path home;

  private Console shellWithout(String... programs) throws IOException {
    Path bin = Files.createDirectory(home.resolve("bin"));
    for (String name :
        List.of("sh", "head", "ls", "od", "rm", "chmod", "base64", "md5sum", "cksum")) {
      if (!List.of(programs).contains(name)) {
        String real = (Files.exists(Path.of("/bin", name)) ? "/bin/" : "/usr/bin/") + name;
        new Sandbox(home).write("bin/" + name, "#!/bin/sh\nexec " + real + " \"$@\"\n");
      }
    }
    return new StandInShell(home, bin.toString()).onTerminal("exec sh -i");
  }

  @Test
  void copiesMoreThanATerminalBuffers() throws IOException {
    try (Console console = shellWithout()) {
      Transfers.roundTrip(new ConsoleShell(console, null), home, 200_000);
    }
  }

  @Test
  void copiesWithOnlyWhatPosixPromises() throws IOException {
    try (Console console = shellWithout("base64", "md5sum")) {
      Transfers.roundTrip(new ConsoleShell(console, null), home, 3000);
    }
  }

  @Test
  void noticesADamagedCopy() throws IOException {
    try (Console console = shellWithout("base64")) {
      new Sandbox(home).write("bin/base64", "#!/bin/sh\nod\n");

      assertThatThrownBy(() -> Transfers.roundTrip(new ConsoleShell(console, null), home, 100))
          .hasMessage("the copy is damaged: its checksum differs");
    }
  }

  @Test
  void closesAConsoleThatHasNoShell() throws IOException {
    try (Console console = new StandInShell(home).onTerminal("cat")) {
      ConsoleShell shell = new ConsoleShell(console, null);

      assertThatThrownBy(
              () ->
                  shell.run(
                      "true", null, OutputStream.nullOutputStream(), new TimeLimit(1, () -> {})))
          .hasMessage("no POSIX shell on the console: no answer within 1 s");
      assertThat(console.isOpen()).isFalse();
    }
  }

  @Test
  void endsACommandThatIgnoresTheInterruptKey() throws IOException {
    try (Console console = new StandInShell(home).onTerminal("ulimit -c 0; exec sh -i")) {
      ConsoleShell shell = new ConsoleShell(console, null);
      Transfers.output(shell, "true");

      assertThatThrownBy(
              () ->
                  shell.run(
                      "trap '' INT; sleep 100",
                      null,
                      OutputStream.nullOutputStream(),
                      new TimeLimit(2, () -> {})))
          .isInstanceOf(CommandRunner.Overrun.class);
      assertThat(Transfers.output(shell, "echo back")).isEqualTo("back");
    }
  }
}
