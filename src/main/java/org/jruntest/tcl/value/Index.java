package org.jruntest.tcl.value;

import org.jspecify.annotations.Nullable;

/** An index into a list or string: an integer, {@code end}, or either plus or minus an integer. */
public final class Index {
  private final boolean fromEnd;
  private final int offset;

  private Index(boolean fromEnd, int offset) {
    this.fromEnd = fromEnd;
    this.offset = offset;
  }

  /** The position that the index names, where {@code end} is {@code last}. It may lie outside. */
  public static int resolve(Value index, int last) {
    return isPlain(index) ? (int) index.asLong() : require(index).positionIn(last);
  }

  /** Whether some list is long enough to have an element at the index. */
  public static boolean canSelect(Value index) {
    Index parsed = require(index);
    return parsed.fromEnd ? parsed.offset <= 0 : parsed.offset >= 0;
  }

  private int positionIn(int last) {
    return fromEnd ? (int) Math.min((long) last + offset, Integer.MAX_VALUE) : offset;
  }

  private static boolean isPlain(Value index) {
    return index.isLong() && index.asLong() == (int) index.asLong();
  }

  private static Index require(Value index) {
    Index parsed = parse(index);
    if (parsed == null) {
      String text = index.toString();
      boolean octal = Numbers.looksLikeBadOctal(text.startsWith("end-") ? text.substring(4) : text);
      throw TclException.error(
          "bad index \""
              + text
              + "\": must be integer?[+-]integer? or end?[+-]integer?"
              + (octal ? " (looks like invalid octal number)" : ""),
          "TCL",
          "VALUE",
          "INDEX");
    }
    return parsed;
  }

  public static boolean isValid(Value index) {
    return isPlain(index) || parse(index) != null;
  }

  private static @Nullable Index parse(Value index) {
    if (index.form() instanceof Index known) {
      return known;
    }
    Index parsed = parse(index.toString());
    if (parsed != null && !index.isLong()) {
      index.cache(parsed);
    }
    return parsed;
  }

  private static @Nullable Index parse(String text) {
    if (!text.isEmpty() && "end".startsWith(text)) {
      return new Index(true, 0);
    } else if (text.startsWith("end")) {
      Integer offset = signedTerm(text, 3);
      return offset == null ? null : new Index(true, offset);
    }
    Integer plain = integer(text);
    return plain != null ? new Index(false, plain) : parseSum(text.stripLeading());
  }

  private static @Nullable Index parseSum(String text) {
    int operator = 1;
    while (operator < text.length() && Characters.isWord(text.charAt(operator))) {
      operator++;
    }
    Integer right = signedTerm(text, operator);
    Integer left = right == null ? null : integer(text.substring(0, operator));
    return left == null || right == null ? null : new Index(false, left + right);
  }

  private static @Nullable Integer signedTerm(String text, int operator) {
    if (operator + 1 >= text.length() || Characters.isSpace(text.charAt(operator + 1))) {
      return null;
    }
    Integer term = integer(text.substring(operator + 1));
    char sign = text.charAt(operator);
    return term == null || (sign != '+' && sign != '-')
        ? null
        : (Integer) (sign == '-' ? -term : term);
  }

  private static @Nullable Integer integer(String text) {
    return Numbers.parse(text) instanceof Long number
            && number >= -0xFFFF_FFFFL
            && number <= 0xFFFF_FFFFL
        ? number.intValue()
        : null;
  }
}
