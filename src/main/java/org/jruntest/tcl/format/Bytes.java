package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Byte strings, which are strings of characters from 0 to 255. */
final class Bytes {
  private Bytes() {}

  /** The low byte of each of the value's characters. */
  static String of(Value value) {
    String text = value.toString();
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        return truncated(text);
      }
    }
    return text;
  }

  private static String truncated(String text) {
    char[] bytes = text.toCharArray();
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (char) (bytes[i] & 0xFF);
    }
    return new String(bytes);
  }

  /** The error for a character that has no place in encoded text. */
  static TclException invalid(String what, String text, int position) {
    return TclException.error(
        "invalid " + what + " \"" + text.charAt(position) + "\" at position " + position,
        "TCL",
        "BINARY",
        "DECODE",
        "INVALID");
  }
}
