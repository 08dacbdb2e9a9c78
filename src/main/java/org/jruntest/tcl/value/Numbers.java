package org.jruntest.tcl.value;

import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads numbers and booleans in the syntax of Tcl 8.6. */
public final class Numbers {
  public static final String TOO_LARGE = "integer value too large to represent";

  private static final int DIGITS_THAT_FIT = 15;
  private static final int TEXT_SHOWN = 50;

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
    } else if (skipDigits(text, start, end, 10) == end) {
      return parseInteger(text, start, end, first == '0' ? 8 : 10, negative);
    } else if (endOfDecimal(text, start, end) != end) {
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

  /** The first index from {@code start} that holds no digit of the radix, or else {@code end}. */
  public static int skipDigits(String text, int start, int end, int radix) {
    int at = start;
    while (at < end && Characters.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    return at;
  }

  /**
   * Where the longest unsigned number from {@code start} ends; at {@code start} if there is none.
   */
  public static int endOfNumber(String text, int start) {
    int end = endOfReal(text, start, text.length());
    if (!text.startsWith("0", start) || end > skipDigits(text, start, text.length(), 10)) {
      return end;
    }
    int radix = start + 1 < text.length() ? radixOf(text.charAt(start + 1)) : 0;
    int prefixed = radix == 0 ? start : skipDigits(text, start + 2, text.length(), radix);
    return prefixed > start + 2 ? prefixed : skipDigits(text, start, end, 8);
  }

  /** As {@link #endOfNumber}, up to a limit, for decimal numbers, infinity and NaN only. */
  public static int endOfReal(String text, int start, int limit) {
    if (hasWord(text, start, limit, "inf")) {
      return start + (hasWord(text, start, limit, "infinity") ? 8 : 3);
    } else if (!hasWord(text, start, limit, "nan")) {
      return endOfDecimal(text, start, limit);
    }
    int close = text.indexOf(')', start) + 1;
    boolean hasPayload =
        close > 0 && close <= limit && parseNan(text.substring(start + 3, close), false) != null;
    return hasPayload ? close : start + 3;
  }

  private static boolean hasWord(String text, int start, int limit, String word) {
    return start + word.length() <= limit
        && text.regionMatches(true, start, word, 0, word.length());
  }

  private static int endOfDecimal(String text, int start, int limit) {
    int at = skipDigits(text, start, limit, 10);
    boolean hasPoint = at < limit && text.charAt(at) == '.';
    at = hasPoint ? skipDigits(text, at + 1, limit, 10) : at;
    if (at == start + (hasPoint ? 1 : 0)) {
      return start;
    } else if (!hasWord(text, at, limit, "e")) {
      return at;
    }
    boolean signed = hasWord(text, at + 1, limit, "+") || hasWord(text, at + 1, limit, "-");
    int exponent = at + (signed ? 2 : 1);
    int end = skipDigits(text, exponent, limit, 10);
    return end > exponent ? end : at;
  }

  private static @Nullable Double parseNamed(String text, int start, int end, boolean negative) {
    if (endOfReal(text, start, end) != end) {
      return null;
    } else if (hasWord(text, start, end, "inf")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return parseNan(text.substring(start + 3, end), negative);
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

  /** The low 64 bits of an integer of any size. */
  public static long lowBits(Value integer) {
    return integer.isLong() ? integer.asLong() : integer.asBigInteger().longValue();
  }

  /** The error for text that is not the kind of number that is needed. */
  public static TclException expected(String kind, String text) {
    String shown = text.length() > TEXT_SHOWN ? text.substring(0, TEXT_SHOWN) : text;
    String hint = looksLikeBadOctal(text) ? " (looks like invalid octal number)" : "";
    return TclException.error(
        "expected " + kind + " but got \"" + shown + "\"" + hint, "TCL", "VALUE", "NUMBER");
  }

  /** The error for a number that no integer of the needed size can hold. */
  public static TclException tooLarge() {
    return TclException.error(TOO_LARGE, "ARITH", "IOVERFLOW", TOO_LARGE);
  }

  /** Whether the text would be an integer, but that a leading zero makes it octal. */
  public static boolean looksLikeBadOctal(String text) {
    String digits = text.strip();
    int start = digits.startsWith("-") || digits.startsWith("+") ? 1 : 0;
    if (!digits.startsWith("0", start)) {
      return false;
    }
    start += digits.regionMatches(true, start, "0o", 0, 2) ? 2 : 1;
    return skipDigits(digits, start, digits.length(), 10) == digits.length() && parse(text) == null;
  }
}
