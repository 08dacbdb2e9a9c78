package org.jruntest.transport.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.Console;
import org.jruntest.transport.StandInLine;
import org.jruntest.transport.StandInShell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SerialConsoleTest {
  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(ints = {300, 115200, 1500000})
  void appliesASpeed(int baud) throws IOException {
    try (StandInLine line = new StandInLine(new StandInShell(home));
        Console console = SerialConsole.open(new SerialLine(line.device(), baud))) {
      assertThat(console.isOpen()).isTrue();
      assertThat(new Sandbox(home).run("stty", "-F", line.device(), "speed").out())
          .isEqualTo(baud + "\n");
    }
  }

  @Test
  void refusesASpeedThatTheLineDoesNotTake() throws IOException {
    try (StandInLine line = new StandInLine(new StandInShell(home))) {
      assertThatThrownBy(() -> SerialConsole.open(new SerialLine(line.device(), 12345)))
          .hasMessageEndingWith("cannot be set to 12345 baud");
      assertThatThrownBy(() -> SerialLine.named(line.device(), -1, home))
          .hasMessageContaining("no speed");
    }
  }
}
