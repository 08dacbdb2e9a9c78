package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** Reads the escapes of advanced patterns that mean the same inside and outside of brackets. */
final class Escapes {
  private static final int CONTROL_BITS = 0x1f;
  private static final char ESCAPE = 0x1b;
  private static final char REPLACEMENT_CHARACTER = 0xfffd;

  private Escapes() {}

  /** Returns the class of {@code \d}, {@code \s} or {@code \w}, or null for another letter. */
  static @Nullable CharClass shorthand(int letter) {
    return switch (letter) {
      case 'd' -> CharClass.DIGIT;
      case 's' -> CharClass.SPACE;
      case 'w' -> CharClass.WORD;
      default -> null;
    };
  }

  /**
   * Consumes the number of a back reference after a backslash. Returns 0 and consumes nothing if
   * there are no digits, or if they are an octal escape: several that name no group so far.
   */
  static int backReference(Source source) {
    if (source.peekDigit(0, 10) < 1) {
      return 0;
    }
    int number = 0;
    int length = 0;
    for (; source.peekDigit(length, 10) >= 0; length++) {
      number = number * 10 + source.peekDigit(length, 10);
      if (length > 0 && number > source.groupCount()) {
        return 0;
      }
    }
    return digits(source, 10, length, number);
  }

  /** Consumes what follows a backslash, and returns the character that it stands for. */
  static char character(Source source) {
    if (source.peekDigit(0, 10) >= 0) {
      source.note(Property.NOT_POSIX);
      source.note(Property.UNPORTABLE);
      return (char) digits(source, 8, 3, 0xff);
    }
    char c = source.next(Problem.ESCAPE);
    if (!Character.isLetterOrDigit(c)) {
      return c;
    }
    source.note(Property.NOT_POSIX);
    if (c == 'c' || c == 'e' || c == 'x') {
      source.note(Property.UNPORTABLE);
    }
    if (c == 'a' || c == 'e') {
      source.note(Property.LOCALE);
    }
    return letterEscape(source, c);
  }

  private static char letterEscape(Source source, char letter) {
    return switch (letter) {
      case 'a' -> '\007';
      case 'b' -> '\b';
      case 'B' -> '\\';
      case 'c' -> (char) (source.next(Problem.ESCAPE) & CONTROL_BITS);
      case 'e' -> ESCAPE;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> '\013';
      case 'x' -> (char) digits(source, 16, 2, 0xff);
      case 'u' -> (char) digits(source, 16, 4, Character.MAX_VALUE);
      case 'U' -> narrow(digits(source, 16, 8, Character.MAX_CODE_POINT));
      default -> throw Problem.ESCAPE.exception();
    };
  }

  private static char narrow(int codePoint) {
    return Character.isBmpCodePoint(codePoint) ? (char) codePoint : REPLACEMENT_CHARACTER;
  }

  /** Consumes at least one digit, and as many more as the limits allow. */
  private static int digits(Source source, int radix, int maxLength, int maxValue) {
    if (source.peekDigit(0, radix) < 0) {
      throw Problem.ESCAPE.exception();
    }
    int value = 0;
    for (int length = 0; length < maxLength; length++) {
      int digit = source.peekDigit(0, radix);
      if (digit < 0 || value * radix + digit > maxValue) {
        break;
      }
      value = value * radix + digit;
      source.next();
    }
    return value;
  }
}
