package org.jruntest.tcl.value;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads numbers and booleans as Tcl 8.6 writes them. */
public final class Numbers {
  private static final int DIGITS_THAT_FIT = 15;

  private Numbers() {}

  /** A Long, a BigInteger that no long holds, a Double, or null if the text is no number. */
  public static @Nullable Number parse(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && Characters.isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && Characters.isSpace(text.charAt(end - 1))) {
      end--;
    }
    boolean negative = start < end && text.charAt(start) == '-';
    if (negative || (start < end && text.charAt(start) == '+')) {
      start++;
    }
    if (start == end) {
      return null;
    }
    char first = text.charAt(start);
    if (first != '.' && !Characters.isDigit(first)) {
      return parseNamed(text, start, end, negative);
    }
    int radix = first == '0' && start + 1 < end ? radixOf(text.charAt(start + 1)) : 0;
    if (radix != 0) {
      return parseInteger(text, start + 2, end, radix, negative);
    } else if (skipDigits(text, start, end) == end) {
      return parseInteger(text, start, end, first == '0' ? 8 : 10, negative);
    } else if (!isDecimalFraction(text, start, end)) {
      return null;
    }
    double magnitude = Double.parseDouble(text.substring(start, end));
    return negative ? -magnitude : magnitude;
  }

  private static int radixOf(char prefix) {
    return switch (prefix) {
      case 'x', 'X' -> 16;
      case 'o', 'O' -> 8;
      case 'b', 'B' -> 2;
      default -> 0;
    };
  }

  private static @Nullable Number parseInteger(
      String text, int start, int end, int radix, boolean negative) {
    long magnitude = 0;
    for (int i = start; i < end; i++) {
      int digit = Characters.digit(text.charAt(i), radix);
      if (digit < 0) {
        return null;
      }
      magnitude = magnitude * radix + digit;
    }
    if (start == end) {
      return null;
    } else if (end - start <= DIGITS_THAT_FIT) {
      return negative ? -magnitude : magnitude;
    }
    BigInteger big = new BigInteger(text.substring(start, end), radix);
    BigInteger signed = negative ? big.negate() : big;
    return signed.bitLength() < Long.SIZE ? (Number) signed.longValue() : signed;
  }

  private static int skipDigits(String text, int start, int end) {
    int at = start;
    while (at < end && Characters.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isDecimalFraction(String text, int start, int end) {
    int at = skipDigits(text, start, end);
    int digits = at - start;
    if (at < end && text.charAt(at) == '.') {
      int fraction = at + 1;
      at = skipDigits(text, fraction, end);
      digits += at - fraction;
    }
    if (digits == 0 || at == end) {
      return digits > 0;
    } else if (text.charAt(at) != 'e' && text.charAt(at) != 'E') {
      return false;
    }
    at++;
    if (at < end && (text.charAt(at) == '+' || text.charAt(at) == '-')) {
      at++;
    }
    return at < end && skipDigits(text, at, end) == end;
  }

  private static @Nullable Double parseNamed(String text, int start, int end, boolean negative) {
    if (text.regionMatches(true, start, "inf", 0, 3)) {
      boolean whole =
          end - start == 3
              || (end - start == 8 && text.regionMatches(true, start, "infinity", 0, 8));
      return whole ? (negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY) : null;
    }
    return text.regionMatches(true, start, "nan", 0, 3)
        ? parseNan(text.substring(start + 3, end), negative)
        : null;
  }

  /** NaN may be followed by its payload, in hexadecimal between parentheses. */
  private static @Nullable Double parseNan(String suffix, boolean negative) {
    long payload = 0;
    if (!suffix.isEmpty()) {
      if (!suffix.startsWith("(") || !suffix.endsWith(")")) {
        return null;
      }
      String hex = suffix.substring(1, suffix.length() - 1).replace(" ", "");
      Number parsed = hex.length() > 13 ? null : parseInteger(hex, 0, hex.length(), 16, false);
      if (parsed == null) {
        return null;
      }
      payload = parsed.longValue();
    }
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(Double.NaN) | payload | (negative ? Long.MIN_VALUE : 0));
  }

  /** The truth of an unambiguous prefix of true, false, yes, no, on or off; else null. */
  public static @Nullable Boolean parseBooleanWord(String text) {
    if (text.isEmpty() || text.length() > "false".length()) {
      return null;
    }
    String word = text.toLowerCase(Locale.ROOT);
    if ("true".startsWith(word) || "yes".startsWith(word) || word.equals("on")) {
      return true;
    } else if ("false".startsWith(word)
        || "no".startsWith(word)
        || (word.length() > 1 && "off".startsWith(word))) {
      return false;
    }
    return null;
  }

  /** Whether the text would be an integer, but that a leading zero makes it octal. */
  public static boolean looksLikeBadOctal(String text) {
    String digits = text.strip();
    int start = digits.startsWith("-") || digits.startsWith("+") ? 1 : 0;
    if (!digits.startsWith("0", start)) {
      return false;
    }
    start += digits.regionMatches(true, start, "0o", 0, 2) ? 2 : 1;
    return skipDigits(digits, start, digits.length()) == digits.length() && parse(text) == null;
  }
}
