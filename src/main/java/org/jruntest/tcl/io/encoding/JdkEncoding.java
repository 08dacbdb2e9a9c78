package org.jruntest.tcl.io.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** An encoding whose tables are the JDK's. */
final class JdkEncoding extends Encoding {
  private static final int LONGEST = 8;

  private final Charset charset;

  JdkEncoding(String name, Charset charset) {
    super(name);
    this.charset = charset;
  }

  @Override
  public byte[] encode(String text) {
    return text.getBytes(charset);
  }

  @Override
  public String decode(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(2 * (to - from));
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (in.get() & 0xff));
    }
    return out.flip().toString();
  }

  @Override
  int characterLength(byte[] bytes, int from, int to) {
    CharsetDecoder decoder = charset.newDecoder();
    for (int length = 1; length <= Math.min(LONGEST, to - from); length++) {
      ByteBuffer in = ByteBuffer.wrap(bytes, from, length);
      if (decoder.reset().decode(in, CharBuffer.allocate(LONGEST), false).isError()) {
        return 1;
      } else if (!in.hasRemaining()) {
        return length;
      }
    }
    return 0;
  }
}
