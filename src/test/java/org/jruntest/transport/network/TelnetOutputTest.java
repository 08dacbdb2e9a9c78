package org.jruntest.transport.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TelnetOutputTest {
  private final List<String> sent = new ArrayList<>();

  private TelnetOutput output(boolean takesKeys, boolean binary) {
    return new TelnetOutput(
        new TelnetOutput.Wire() {
          @Override
          public void transmit(byte[] bytes) {
            sent.add(new String(bytes, ISO_8859_1));
          }

          @Override
          public boolean isBinary() {
            return binary;
          }

          @Override
          public boolean takesKeys() {
            return takesKeys;
          }
        });
  }

  private static void write(TelnetOutput output, String... pieces) throws IOException {
    for (String piece : pieces) {
      output.write(piece.getBytes(ISO_8859_1));
    }
  }

  @Test
  void aReturnNeverLeavesAloneAndALineNeverEndsTwice() throws IOException {
    write(output(true, false), "a\r", "\nb\n", "c\r\n", "\377");

    assertThat(sent).containsExactly("a\r\0", "b\r\n", "c\r\n", "\377\377");
  }

  @Test
  void aServerOfWholeLinesGetsALineEndForAReturn() throws IOException {
    write(output(false, false), "a\r");

    assertThat(sent).containsExactly("a\r\n");
  }

  @Test
  void keysAndBinaryDataGetNoLineEndsAdded() throws IOException {
    output(false, false).type("a\nb\r".getBytes(ISO_8859_1));
    write(output(true, true), "\r\n\r\377");

    assertThat(sent).containsExactly("a\nb\r\0", "\r\n\r\377\377");
  }
}
