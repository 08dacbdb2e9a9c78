package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The body of uuencoded data: lines that each start with the count of their bytes. */
final class UuText {
  static final int SHORTEST_LINE = 5;
  static final int USUAL_LINE = 61;
  static final int LONGEST_LINE = 85;

  private static final String ALPHABET =
      "`!\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_";

  private final String text;
  private final boolean strict;
  private int position;

  private UuText(String text, boolean strict) {
    this.text = text;
    this.strict = strict;
  }

  static String encode(String bytes, int lineLength, String lineEnd) {
    checkLineEnd(lineEnd);
    int perLine = (lineLength - 1) / 4 * 3;
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < bytes.length(); at += perLine) {
      String line = bytes.substring(at, Math.min(at + perLine, bytes.length()));
      out.append(ALPHABET.charAt(line.length())).append(BitStream.encode(line, ALPHABET));
      Value.checkLength((long) out.length() + lineEnd.length());
      out.append(lineEnd);
    }
    return out.toString();
  }

  private static void checkLineEnd(String lineEnd) {
    for (int i = 0; i < lineEnd.length(); i++) {
      char c = lineEnd.charAt(i);
      if (c == ' ' || !Characters.isSpace(c) || (c == '\n' && i + 1 < lineEnd.length())) {
        throw TclException.error(
            "invalid wrapchar; will defeat decoding", "TCL", "BINARY", "ENCODE", "WRAPCHAR");
      }
    }
  }

  static String decode(String text, boolean strict) {
    UuText reader = new UuText(text, strict);
    StringBuilder bytes = new StringBuilder();
    while (reader.position < text.length()) {
      if (reader.atDigit()) {
        bytes.append(reader.line());
      } else {
        reader.skipSpace();
      }
    }
    return bytes.toString();
  }

  /** Bytes that the count promises but the text lacks are zero. */
  private String line() {
    int length = nextDigit();
    if (position == text.length()) {
      return "";
    }
    BitStream stream = BitStream.toBytes();
    int missing = (length + 2) / 3 * 4;
    while (missing > 0 && position < text.length()) {
      if (atDigit()) {
        stream.add(nextDigit(), 6);
        missing--;
      } else {
        skipWithinLine();
      }
    }
    String bytes = stream.bytes();
    if (strict && bytes.length() < length) {
      throw tooShort();
    }
    if (text.startsWith("\n", position)) {
      position++;
    }
    return bytes.concat("\0".repeat(length)).substring(0, length);
  }

  private void skipWithinLine() {
    char c = text.charAt(position);
    if (strict && c == '\n') {
      throw tooShort();
    } else if (strict && !Characters.isSpace(c)) {
      throw invalid();
    }
    position++;
  }

  private void skipSpace() {
    if (strict || !Characters.isSpace(text.charAt(position))) {
      throw invalid();
    }
    position++;
  }

  private boolean atDigit() {
    return text.charAt(position) >= ' ' && text.charAt(position) <= '`';
  }

  /** Both a space and a backquote are zero. */
  private int nextDigit() {
    return (text.charAt(position++) - ' ') % ALPHABET.length();
  }

  private TclException invalid() {
    return Bytes.invalid("uuencode character", text, position);
  }

  private static TclException tooShort() {
    return TclException.error("short uuencode data", "TCL", "BINARY", "DECODE", "SHORT");
  }
}
