package org.jruntest.transport.shell;

import java.util.ArrayList;
import java.util.List;

/** Turns any bytes into formats for {@code printf} that are safe to type at a shell. */
public final class PrintfText {
  /** Line editors of small shells take 1024 characters, and the rest of the line needs some. */
  private static final int PIECE_LENGTH = 600;

  /** Special to quoting, to {@code printf}, to history expansion or to a terminal program. */
  private static final String SPECIAL = "'\\%!~";

  private PrintfText() {}

  /** Quoted words whose outputs, joined, are the bytes. There is at least one. */
  public static List<String> pieces(byte[] bytes) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();
    for (byte value : bytes) {
      if (piece.length() >= PIECE_LENGTH) {
        pieces.add("'" + piece + "'");
        piece.setLength(0);
      }
      append(piece, value & 0xff);
    }
    pieces.add("'" + piece + "'");
    return pieces;
  }

  private static void append(StringBuilder piece, int value) {
    boolean looksLikeOption = value == '-' && piece.isEmpty();
    if (value >= ' ' && value < 0x7f && SPECIAL.indexOf(value) < 0 && !looksLikeOption) {
      piece.append((char) value);
    } else {
      piece.append('\\').append(value >> 6).append(value >> 3 & 7).append(value & 7);
    }
  }
}
