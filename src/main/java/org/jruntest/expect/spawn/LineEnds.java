package org.jruntest.expect.spawn;

import org.jruntest.tcl.io.channel.Translation;

/** Applies a spawn id's {@code -translation} to output that arrives in pieces. */
final class LineEnds {
  /** Whether the last piece ended in a CR, which an LF may yet complete. */
  private boolean afterReturn;

  String translate(String piece, Translation translation, boolean isLast) {
    return switch (translation) {
      case CR -> piece.replace('\r', '\n');
      case CRLF -> pairsOnly(piece, isLast);
      case AUTO -> anyKind(piece);
      default -> piece;
    };
  }

  private String pairsOnly(String piece, boolean isLast) {
    String text = afterReturn ? "\r" + piece : piece;
    afterReturn = !isLast && text.endsWith("\r");
    return text.substring(0, text.length() - (afterReturn ? 1 : 0)).replace("\r\n", "\n");
  }

  private String anyKind(String piece) {
    String text = afterReturn && piece.startsWith("\n") ? piece.substring(1) : piece;
    afterReturn = piece.isEmpty() ? afterReturn : piece.endsWith("\r");
    return text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
