package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Value;

/** The flags, width and precision of one specifier of {@code format}. */
final class Layout {
  private static final int NO_PRECISION = -1;

  private boolean leftJustified;
  private boolean zeroFilled;
  private boolean alternate;
  private String positiveSign = "";
  private int width;
  private int precision = NO_PRECISION;

  /** Whether the character is a flag. */
  boolean addFlag(char flag) {
    switch (flag) {
      case '-' -> leftJustified = true;
      case '0' -> zeroFilled = true;
      case '#' -> alternate = true;
      case '+' -> positiveSign = "+";
      case ' ' -> positiveSign = positiveSign.isEmpty() ? " " : positiveSign;
      default -> {
        return false;
      }
    }
    return true;
  }

  /** A negative width justifies to the left. */
  void setWidth(int signedWidth) {
    leftJustified |= signedWidth < 0;
    width = checked(Math.abs((long) signedWidth));
  }

  void setPrecision(int digits) {
    precision = Math.max(digits, 0);
  }

  private static int checked(long length) {
    if (length >= Value.MAX_LENGTH) {
      throw FormatError.of("max size for a Tcl value exceeded", "OVERFLOW");
    }
    return (int) length;
  }

  boolean isAlternate() {
    return alternate;
  }

  /** The number of digits that is asked for. */
  int digitsOr(int fallback) {
    return precision == NO_PRECISION ? fallback : checked(precision);
  }

  String sign(boolean negative) {
    return negative ? "-" : positiveSign;
  }

  String truncate(String text) {
    return precision == NO_PRECISION || precision >= text.length()
        ? text
        : text.substring(0, precision);
  }

  String pad(String text) {
    return padWith(zeroFilled ? "0" : " ", text);
  }

  String padWithSpaces(String text) {
    return padWith(" ", text);
  }

  /** Unlike C, Tcl fills an integer with zeros even if it is justified to the left. */
  String padInteger(String prefix, String digits) {
    return padNumber(prefix, digits, zeroFilled && precision == NO_PRECISION);
  }

  String padReal(String sign, String digits) {
    return padNumber(sign, digits, zeroFilled && !leftJustified);
  }

  private String padNumber(String prefix, String digits, boolean withZeros) {
    return padWithSpaces(
        prefix.concat(withZeros ? zeroExtend(digits, width - prefix.length()) : digits));
  }

  static String zeroExtend(String digits, int length) {
    return digits.length() >= length ? digits : "0".repeat(length - digits.length()).concat(digits);
  }

  private String padWith(String filler, String text) {
    if (text.length() >= width) {
      return text;
    }
    String padding = filler.repeat(width - text.length());
    return leftJustified ? text.concat(padding) : padding.concat(text);
  }
}
