package org.jruntest.report.summary;

import java.util.regex.Pattern;

/**
 * What makes two results the same test, in one run or in two. Nothing in it depends on where the
 * suite was unpacked, or on how the test ended.
 *
 * <p>A script may use a name several times. Those occurrences share an identity, and are matched by
 * how many have each outcome: by position, one added pass would shift all that follow.
 *
 * @param script the script's path inside its suite, or empty if none is known
 * @param name the name without the suite's folder, and without a {@linkplain #stem remark}
 */
public record TestId(String tool, String variant, String script, String name) {
  /**
   * What DejaGnu and GDB add to a name to say why the test did not pass. Other words in brackets,
   * such as GCC's "(test for excess errors)", tell one test from another.
   */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?:PRMS|BUG):? .*|(?:[\\w ]+ )?(?:time ?out|timed out)|eof|EOF|GDB internal error"
              + "|the program (?:exited|is no longer running)"
              + "|got (?:interactive prompt|breakpoint menu)|(?:unexpected|unknown) output(?: after running)?");

  /** The name is as a summary gives it. */
  public static TestId of(Place place, String name) {
    int lineEnd = name.indexOf('\n');
    String line = (lineEnd < 0 ? name : name.substring(0, lineEnd)).strip();
    return new TestId(
        place.tool(), place.variant(), place.scriptInSuite(), stem(place.withoutSuiteFolder(line)));
  }

  /** The name without closing remarks such as "(timeout)" and "(PRMS: gdb/123)". */
  public static String stem(String name) {
    String stem = name;
    while (stem.endsWith(")")) {
      int open = stem.lastIndexOf('(');
      if (open < 1
          || !isRemark(stem.substring(open + 1, stem.length() - 1), stem.charAt(open - 1))) {
        break;
      }
      stem = stem.substring(0, open).stripTrailing();
    }
    return stem;
  }

  /** Without a blank before it, as in "print f(timeout)", only a bug's number is a remark. */
  private static boolean isRemark(String text, char before) {
    return !text.startsWith("test for ")
        && (Character.isWhitespace(before) || text.startsWith("PRMS") || text.startsWith("BUG"))
        && REMARK.matcher(text).matches();
  }
}
