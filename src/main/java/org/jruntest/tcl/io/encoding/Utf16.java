package org.jruntest.tcl.io.encoding;

/** Tcl's "unicode": little-endian UTF-16, in which surrogates need not be paired. */
final class Utf16 extends Encoding {
  Utf16() {
    super("unicode");
  }

  @Override
  public byte[] encode(String text) {
    byte[] bytes = new byte[2 * text.length()];
    for (int i = 0; i < text.length(); i++) {
      bytes[2 * i] = (byte) text.charAt(i);
      bytes[2 * i + 1] = (byte) (text.charAt(i) >> 8);
    }
    return bytes;
  }

  @Override
  public String decode(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder((to - from) / 2);
    for (int at = from; at + 1 < to; at += 2) {
      text.append((char) ((bytes[at] & 0xff) | bytes[at + 1] << 8));
    }
    return text.toString();
  }

  @Override
  int characterLength(byte[] bytes, int from, int to) {
    return to - from < 2 ? 0 : 2;
  }

  @Override
  public int asciiWidth() {
    return 2;
  }
}
