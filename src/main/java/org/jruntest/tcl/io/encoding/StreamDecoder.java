package org.jruntest.tcl.io.encoding;

import java.util.Arrays;

/** Decodes bytes that arrive in pieces, which may end within a character. */
public final class StreamDecoder {
  private static final byte[] NOTHING = {};

  private byte[] unfinished = NOTHING;

  /** The characters that these bytes complete. The encoding may differ from call to call. */
  public String decode(Encoding encoding, byte[] bytes, int length) {
    byte[] all = bytes;
    int end = unfinished.length + length;
    if (unfinished.length > 0) {
      all = Arrays.copyOf(unfinished, end);
      System.arraycopy(bytes, 0, all, unfinished.length, length);
    }
    int whole = encoding.skip(all, 0, end, Integer.MAX_VALUE);
    unfinished = whole == end ? NOTHING : Arrays.copyOfRange(all, whole, end);
    return encoding.decode(all, 0, whole);
  }

  /** What the bytes of an unfinished character stand for, now that no more will come. */
  public String finish(Encoding encoding) {
    String rest = encoding.decode(unfinished);
    unfinished = NOTHING;
    return rest;
  }
}
