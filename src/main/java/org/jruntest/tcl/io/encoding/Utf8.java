package org.jruntest.tcl.io.encoding;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** UTF-8 as Tcl reads it: with lone surrogates, a two-byte NUL, and stray bytes as Latin-1. */
final class Utf8 extends Encoding {
  private static final int LONGEST = 4;
  private static final char REPLACEMENT = '\uFFFD';
  private static final int[] LEAD_MARKS = {0, 0, 0xc0, 0xe0, 0xf0};

  private final boolean twoByteNul;

  Utf8(String name, boolean twoByteNul) {
    super(name);
    this.twoByteNul = twoByteNul;
  }

  @Override
  public byte[] encode(String text) {
    // The JDK would write "?" for a lone surrogate.
    return twoByteNul || hasSurrogate(text)
        ? encodeSlowly(text)
        : text.getBytes(StandardCharsets.UTF_8);
  }

  private static boolean hasSurrogate(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private byte[] encodeSlowly(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int i = 0;
    while (i < text.length()) {
      int code = text.codePointAt(i);
      int length = encodedLength(code);
      out.write(LEAD_MARKS[length] | code >> 6 * (length - 1));
      for (int rest = length - 2; rest >= 0; rest--) {
        out.write(0x80 | ((code >> 6 * rest) & 0x3f));
      }
      i += Character.charCount(code);
    }
    return out.toByteArray();
  }

  private int encodedLength(int code) {
    if (code < 0x80) {
      return code == 0 && twoByteNul ? 2 : 1;
    }
    return code < 0x800 ? 2 : code < 0x10000 ? 3 : LONGEST;
  }

  @Override
  public String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf(REPLACEMENT) < 0 ? text : decodeSlowly(bytes, from, to);
  }

  private String decodeSlowly(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder(to - from);
    int at = from;
    while (at < to) {
      int length = Math.max(1, characterLength(bytes, at, to));
      int code = bytes[at] & 0xff & ~LEAD_MARKS[length];
      for (int i = 1; i < length; i++) {
        code = code << 6 | (bytes[at + i] & 0x3f);
      }
      text.appendCodePoint(code);
      at += length;
    }
    return text.toString();
  }

  @Override
  int characterLength(byte[] bytes, int from, int to) {
    int lead = bytes[from] & 0xff;
    int length = lead < 0xc0 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : LONGEST;
    for (int i = 1; i < length; i++) {
      if (from + i == to) {
        return 0;
      }
      int next = bytes[from + i] & 0xff;
      if (!isContinuation(next) || (i == 1 && !mayFollow(lead, next))) {
        return 1;
      }
    }
    return length;
  }

  private static boolean isContinuation(int value) {
    return (value & 0xc0) == 0x80;
  }

  /** Refuses overlong forms, but for that of NUL, and codes beyond Unicode. */
  private static boolean mayFollow(int lead, int second) {
    return switch (lead) {
      case 0xc0 -> second == 0x80;
      case 0xc1 -> false;
      case 0xe0 -> second >= 0xa0;
      case 0xf0 -> second >= 0x90;
      case 0xf4 -> second < 0x90;
      default -> true;
    };
  }

  @Override
  public int skip(byte[] bytes, int from, int to, int count) {
    if (count < to - from) {
      return super.skip(bytes, from, to, count);
    }
    for (int at = to - 1; at >= Math.max(from, to - LONGEST); at--) {
      if (!isContinuation(bytes[at])) {
        return characterLength(bytes, at, to) == 0 ? at : to;
      }
    }
    return to;
  }
}
