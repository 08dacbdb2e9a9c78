package org.jruntest.regex;

/**
 * Confirms that a simple anchored pattern matches by reading the pattern's text directly, without
 * compiling it. The binutils suites make such a pattern for each of a million lines, and nearly all
 * match. Whatever this cannot confirm, malformed patterns included, is left to {@link Regex}.
 *
 * <p>It knows characters, dots, plain bracket expressions and a few escapes, each with an optional
 * {@code *}, {@code +} or {@code ?}, and a final {@code $}.
 */
public final class QuickMatch {
  private static final int UNSUPPORTED = -1;
  private static final int LONGEST_TEXT = 1000;

  private final String pattern;
  private final String text;

  /** Bounds the backtracking, which could otherwise take exponential time. */
  private int attemptsLeft = 200;

  /** The ASCII characters of the item that was last read: codes below 64, and the others. */
  private long low;

  private long high;

  private QuickMatch(String pattern, String text) {
    this.pattern = pattern;
    this.text = text;
  }

  /** True means that the pattern, without flags, occurs in the text. False means nothing. */
  public static boolean confirms(String pattern, String text) {
    return pattern.startsWith("^")
        && text.length() <= LONGEST_TEXT
        && new QuickMatch(pattern, text).matches(1, 0);
  }

  private boolean matches(int patternStart, int textStart) {
    int length = pattern.length();
    int inText = textStart;
    for (int at = patternStart; at < length; inText++) {
      int skipped = skipSharedText(at, inText);
      at += skipped;
      inText += skipped;
      char c = pattern.charAt(at);
      if (c == '$') {
        return at + 1 == length && inText == text.length();
      }
      int next = readItem(c, at + 1);
      char quantifier = next == UNSUPPORTED || next == length ? ' ' : pattern.charAt(next);
      if (quantifier == '*' || quantifier == '+' || quantifier == '?') {
        return matchesRepeated(quantifier, next + 1, inText);
      } else if (next == UNSUPPORTED || !accepts(inText)) {
        return false;
      }
      at = next;
    }
    return true;
  }

  /** Counts the plain characters that agree, less the last, which may have a quantifier. */
  private int skipSharedText(int inPattern, int inText) {
    int most = Math.min(pattern.length() - inPattern, text.length() - inText);
    int count = 0;
    while (count < most) {
      char c = pattern.charAt(inPattern + count);
      if (c != text.charAt(inText + count) || Source.isSpecial(c)) {
        break;
      }
      count++;
    }
    return Math.max(0, count - 1);
  }

  private boolean matchesRepeated(char quantifier, int rest, int start) {
    int end = start;
    while (accepts(end) && (quantifier != '?' || end == start)) {
      end++;
    }
    for (int least = quantifier == '+' ? start + 1 : start;
        end >= least && attemptsLeft-- > 0;
        end--) {
      if (matches(rest, end)) {
        return true;
      }
    }
    return false;
  }

  private boolean accepts(int inText) {
    if (inText >= text.length()) {
      return false;
    }
    char c = text.charAt(inText);
    return c < CharSet.ASCII_SIZE && ((c < Long.SIZE ? low : high) & (1L << c)) != 0;
  }

  /** Reads the item that begins with the character, and returns where it ends. */
  private int readItem(char first, int next) {
    low = 0;
    high = 0;
    if (first == '[') {
      return readBracket(next);
    } else if (first == '\\') {
      return readEscape(next);
    } else if (first == '.') {
      low = -1;
      high = -1;
    } else if (Source.isSpecial(first)) {
      return UNSUPPORTED;
    } else {
      add(first);
    }
    return next;
  }

  /** A class may be given fewer members than it has: that can only miss a match. */
  private int readEscape(int at) {
    char c = at < pattern.length() ? pattern.charAt(at) : 'x';
    if (c == 't' || c == 's') {
      add('\t');
    } else if (c >= CharSet.ASCII_SIZE || Character.isLetterOrDigit(c)) {
      return UNSUPPORTED;
    } else {
      add(c);
    }
    if (c == 's') {
      add(' ');
    }
    return at + 1;
  }

  private int readBracket(int start) {
    int close = pattern.indexOf(']', start);
    if (close <= start || pattern.charAt(start) == '^') {
      return UNSUPPORTED;
    }
    for (int at = start; at < close; ) {
      at = readMember(at, close);
      if (at == UNSUPPORTED) {
        return UNSUPPORTED;
      }
    }
    return close + 1;
  }

  private int readMember(int at, int close) {
    char c = pattern.charAt(at);
    if (c == '\\') {
      return at + 1 < close ? readEscape(at + 1) : UNSUPPORTED;
    } else if (c == '[' || c == '-') {
      return UNSUPPORTED;
    }
    boolean range = at + 2 < close && pattern.charAt(at + 1) == '-';
    char last = range ? pattern.charAt(at + 2) : c;
    if (last < c || last >= CharSet.ASCII_SIZE || last == '\\' || last == '[') {
      return UNSUPPORTED;
    }
    low |= below(last + 1) & ~below(c);
    high |= below(last + 1 - Long.SIZE) & ~below(c - Long.SIZE);
    return at + (range ? 3 : 1);
  }

  /** The bits whose numbers are below the limit. */
  private static long below(int limit) {
    return limit >= Long.SIZE ? -1 : (1L << Math.max(0, limit)) - 1;
  }

  private void add(char c) {
    if (c < Long.SIZE) {
      low |= 1L << c;
    } else if (c < CharSet.ASCII_SIZE) {
      high |= 1L << c;
    }
  }
}
