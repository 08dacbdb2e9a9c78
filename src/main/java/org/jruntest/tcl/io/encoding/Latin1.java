package org.jruntest.tcl.io.encoding;

import java.nio.charset.StandardCharsets;

/** The encodings in which a byte is the character of its value. */
final class Latin1 extends Encoding {
  private final boolean truncates;

  Latin1(String name, boolean truncates) {
    super(name);
    this.truncates = truncates;
  }

  @Override
  public byte[] encode(String text) {
    if (!truncates) {
      return text.getBytes(StandardCharsets.ISO_8859_1);
    }
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }

  @Override
  public String decode(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
  }

  @Override
  int characterLength(byte[] bytes, int from, int to) {
    return 1;
  }

  @Override
  public int skip(byte[] bytes, int from, int to, int count) {
    return from + Math.min(count, to - from);
  }
}
