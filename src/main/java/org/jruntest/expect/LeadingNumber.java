package org.jruntest.expect;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a number as Expect reads its variables: from the start of a text, ignoring what follows.
 */
public record LeadingNumber(double value, String rest) {
  private static final Pattern INTEGER = Pattern.compile("\\s*[-+]?\\d+");
  private static final Pattern REAL =
      Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** The decimal integer that the text starts with, or 0. */
  public static int integerOrZero(String text) {
    LeadingNumber number = integer(text);
    return number == null ? 0 : (int) number.value;
  }

  public static @Nullable LeadingNumber integer(String text) {
    return read(INTEGER, text);
  }

  public static @Nullable LeadingNumber real(String text) {
    return read(REAL, text);
  }

  private static @Nullable LeadingNumber read(Pattern form, String text) {
    Matcher matcher = form.matcher(text);
    return matcher.lookingAt()
        ? new LeadingNumber(Double.parseDouble(matcher.group()), text.substring(matcher.end()))
        : null;
  }
}
