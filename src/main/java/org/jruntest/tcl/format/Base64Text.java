package org.jruntest.tcl.format;

import java.util.StringJoiner;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Base64, with the leniency and the errors of {@code binary decode}. */
final class Base64Text {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int GROUP = 4;

  private Base64Text() {}

  /** A length of 0 keeps the text on one line. */
  static String encode(String bytes, int lineLength, String lineEnd) {
    String digits = BitStream.encode(bytes, ALPHABET);
    String text = digits.concat("=".repeat(Math.floorMod(-digits.length(), GROUP)));
    if (lineLength == 0) {
      return text;
    }
    Value.checkLength(text.length() + (long) (text.length() / lineLength) * lineEnd.length());
    StringJoiner lines = new StringJoiner(lineEnd);
    for (int at = 0; at < text.length(); at += lineLength) {
      lines.add(text.substring(at, at + Math.min(lineLength, text.length() - at)));
    }
    return lines.toString();
  }

  /** Padding ends the data. Other characters are skipped unless {@code strict}. */
  static String decode(String text, boolean strict) {
    BitStream stream = BitStream.toBytes();
    int at = 0;
    for (; at < text.length() && text.charAt(at) != '='; at++) {
      int digit = ALPHABET.indexOf(text.charAt(at));
      if (digit >= 0) {
        stream.add(digit, 6);
      } else if (strict) {
        throw invalid(text, at);
      }
    }
    if (strict) {
      checkEnding(text, at);
    }
    return stream.bytes();
  }

  private static void checkEnding(String text, int digits) {
    int groupEnd = digits - digits % GROUP + GROUP;
    if (digits == text.length()) {
      if (digits % GROUP == 1) {
        throw invalid(text, digits - 1);
      }
    } else if (digits % GROUP < 2) {
      throw invalid(text, digits);
    } else if (text.length() > groupEnd || !text.endsWith("=")) {
      throw invalid(text, groupEnd - 1);
    }
  }

  private static TclException invalid(String text, int position) {
    return Bytes.invalid("base64 character", text, position);
  }
}
