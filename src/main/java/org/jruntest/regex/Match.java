package org.jruntest.regex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a pattern matched. Group 0 is the whole match; the other groups are worked out when the
 * first of them is asked for. A group that took no part in the match, or that the pattern lacks, is
 * unset. A match belongs to one thread.
 */
public final class Match {
  private final Subject subject;
  private final int start;
  private final int end;
  private final int groupCount;
  private final Part pattern;
  private @Nullable Captures captures;

  Match(Subject subject, int start, int end, int groupCount, Part pattern) {
    this.subject = subject;
    this.start = start;
    this.end = end;
    this.groupCount = groupCount;
    this.pattern = pattern;
  }

  /** Returns the position of the first matched character. */
  public int start() {
    return start;
  }

  /** Returns the position of a group's first character, or -1 if the group is unset. */
  public int start(int group) {
    if (group == 0) {
      return start;
    }
    return group > groupCount ? -1 : captures().start(group);
  }

  /** Returns the position after the last matched character. */
  public int end() {
    return end;
  }

  /** Returns the position after a group's last character, or -1 if the group is unset. */
  public int end(int group) {
    if (group == 0) {
      return end;
    }
    return group > groupCount ? -1 : captures().end(group);
  }

  /** Returns a group's text, which is empty if the group is unset. */
  public String group(int group) {
    int from = start(group);
    return from < 0 ? "" : subject.text().substring(from, end(group));
  }

  /** Returns the number of capturing groups in the pattern. */
  public int groupCount() {
    return groupCount;
  }

  /** Assigns the groups now, and tells whether the back references agree with them. */
  boolean verify() {
    captures = new Captures(subject, groupCount);
    return pattern.dissect(captures, start, end);
  }

  private Captures captures() {
    if (captures == null && !verify()) {
      throw new IllegalStateException("a match cannot be divided among its groups");
    }
    return Objects.requireNonNull(captures);
  }
}
