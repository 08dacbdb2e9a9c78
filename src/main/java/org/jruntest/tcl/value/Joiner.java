package org.jruntest.tcl.value;

/**
 * Joins the strings of values. Most results are short and Latin-1; those are put together in one
 * buffer, where an integer needs no string of its own. It belongs to one thread.
 */
public final class Joiner {
  private static final int SHORT = 48;
  private static final int LONGEST_INTEGER = 10;

  private final byte[] buffer = new byte[SHORT];

  public String join(Value first, Value second) {
    int start = prepend(first, prepend(second, SHORT));
    if (start >= 0) {
      return from(start);
    }
    Value.checkLength((long) first.length() + second.length());
    return first.toString().concat(second.toString());
  }

  public String join(Value[] parts) {
    int start = SHORT;
    for (int i = parts.length - 1; i >= 0 && start >= 0; i--) {
      start = prepend(parts[i], start);
    }
    return start >= 0 ? from(start) : joinLong(parts);
  }

  private static String joinLong(Value[] parts) {
    long length = 0;
    for (Value part : parts) {
      length += part.length();
    }
    Value.checkLength(length);
    StringBuilder text = new StringBuilder((int) length);
    for (Value part : parts) {
      text.append(part.toString());
    }
    return text.toString();
  }

  @SuppressWarnings("deprecation") // The one constructor that only copies.
  private String from(int start) {
    return new String(buffer, 0, start, SHORT - start);
  }

  /** Where the part starts, once it ends at {@code end}; negative if it cannot stand there. */
  private int prepend(Value part, int end) {
    int number = part.unwrittenCount();
    if (number >= 0 && end >= LONGEST_INTEGER) {
      return prependDigits(number, end);
    }
    String text = part.toString();
    int length = text.length();
    if (length > end) {
      return -1;
    }
    int start = end - length;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c > 0xFF) {
        return -1;
      }
      buffer[start + i] = (byte) c;
    }
    return start;
  }

  private int prependDigits(int number, int end) {
    int start = end;
    int rest = number;
    do {
      // Exact for every positive int, and much faster than the first compiler's division.
      int tenth = (int) (rest * 0xCCCCCCCDL >>> 35);
      buffer[--start] = (byte) ('0' + rest - tenth * 10);
      rest = tenth;
    } while (rest != 0);
    return start;
  }
}
