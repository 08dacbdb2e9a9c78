package org.jruntest.transport.network;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Encodes what is sent to a telnet server (RFC 854). A carriage return leaves in one piece with the
 * byte that has to follow it: servers that get the two apart pass the second on as input.
 */
final class TelnetOutput extends OutputStream {
  private static final int IAC = 255;

  /** The connection below the protocol. */
  interface Wire {
    void transmit(byte[] bytes) throws IOException;

    /** Whether the server has agreed to take all bytes as they are (RFC 856). */
    boolean isBinary();

    /** Whether the server takes single keys, rather than whole lines. */
    boolean takesKeys();
  }

  private final Wire wire;
  private boolean afterReturn;

  TelnetOutput(Wire wire) {
    this.wire = wire;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] source, int offset, int length) throws IOException {
    encode(Arrays.copyOfRange(source, offset, offset + length), false);
  }

  /** Sends no line feed that is not in the text, and no carriage return either. */
  void type(byte[] keys) throws IOException {
    afterReturn = false;
    encode(keys, true);
  }

  private void encode(byte[] text, boolean asKeys) throws IOException {
    boolean binary = wire.isBinary();
    ByteArrayOutputStream encoded = new ByteArrayOutputStream(text.length + 2);
    for (int i = 0; i < text.length; i++) {
      int value = text[i] & 0xff;
      if (value == IAC) {
        encoded.write(IAC);
        encoded.write(IAC);
      } else if (binary || (value != '\r' && value != '\n')) {
        encoded.write(value);
      } else if (value == '\r') {
        boolean lineFeedFollows = i + 1 < text.length && text[i + 1] == '\n';
        encoded.write('\r');
        encoded.write(lineFeedFollows || !(asKeys || wire.takesKeys()) ? '\n' : 0);
      } else if (!afterReturn) {
        if (!asKeys) {
          encoded.write('\r');
        }
        encoded.write('\n');
      }
      afterReturn = value == '\r';
    }
    afterReturn &= !asKeys;
    wire.transmit(encoded.toByteArray());
  }
}
