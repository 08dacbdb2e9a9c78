package org.jruntest.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jruntest.transport.serial.SerialLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The names of ports and serial lines. */
class AddressesTest {
  private static final Endpoint USUAL = new Endpoint("board", 23);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "'', board, 23",
    "7, board, 7",
    ":7, board, 7",
    "ts, ts, 23",
    "ts:7, ts, 7",
    "::1, ::1, 23",
    "[::1]:7, ::1, 7"
  })
  void eitherPartOfAnEndpointMayBeGiven(String text, String host, int port) throws IOException {
    assertThat(USUAL.with(text)).isEqualTo(new Endpoint(host, port));
  }

  @Test
  void rejectsABadPort() {
    assertThatThrownBy(() -> USUAL.with("ts:70000")).hasMessage("\"70000\" is not a port number");
  }

  @Test
  void findsALineThroughReferences() throws IOException {
    Path database =
        Files.writeString(
            folder.resolve("remote"), "a|b:br#300:tc=c:\nc:\\\n :dv=/dev/x,/dev/y:br#1200:tc=a:\n");

    assertThat(SerialLine.named("b", 0, database)).isEqualTo(new SerialLine("/dev/x", 300));
    assertThat(SerialLine.named("c", 75, database)).isEqualTo(new SerialLine("/dev/x", 75));
    assertThat(SerialLine.named("/dev/z", 0, database)).isEqualTo(new SerialLine("/dev/z", 9600));
    assertThatThrownBy(() -> SerialLine.named("d", 0, database))
        .hasMessageEndingWith("no device for \"d\"");
  }
}
