package org.jruntest.report.ci;

import org.jruntest.report.file.LooseUtf8;

/** Cuts the log into the parts that belong to results, keeping only the end of a long part. */
final class LogExcerpt {
  static final int MOST_BYTES = 32 << 10;
  private static final String OMISSION = "[...]\n";

  private byte[] recent = new byte[2 * MOST_BYTES];
  private int length;

  /** What came before the line of an earlier result, for results that follow with no output. */
  private byte[] context = new byte[2 * MOST_BYTES];

  private int contextLength;

  void append(byte[] bytes) {
    int count = Math.min(bytes.length, MOST_BYTES + 1);
    if (length + count > recent.length) {
      int kept = MOST_BYTES + 1 - count;
      System.arraycopy(recent, length - kept, recent, 0, kept);
      length = kept;
    }
    System.arraycopy(bytes, bytes.length - count, recent, length, count);
    length += count;
  }

  /**
   * Ends a part, whose last line is a result's. A result that has no output of its own shares that
   * of the one before it, as when one compilation is checked many times.
   *
   * @return the part if it is wanted, and otherwise nothing
   */
  String cut(boolean wanted) {
    int lastLine = Math.max(length - 1, 0);
    while (lastLine > 0 && recent[lastLine - 1] != '\n') {
      lastLine--;
    }
    String line = wanted ? tail(recent, lastLine, length) : "";
    if (lastLine > 0) {
      byte[] free = context;
      context = recent;
      contextLength = length > MOST_BYTES ? length : lastLine;
      recent = free;
      line = length > MOST_BYTES ? "" : line;
    }
    length = 0;
    return wanted ? tail(context, 0, contextLength) + line : "";
  }

  void clear() {
    length = 0;
    contextLength = 0;
  }

  private static String tail(byte[] bytes, int from, int to) {
    int start = Math.max(from, to - MOST_BYTES);
    return (start > from ? OMISSION : "") + LooseUtf8.text(bytes, start, to - start);
  }
}
