package org.jruntest.regex;

/** The positions of the groups of one match; -1 for a group that is unset. */
final class Captures {
  private final Subject subject;
  private final int[] starts;
  private final int[] ends;

  Captures(Subject subject, int groupCount) {
    this.subject = subject;
    starts = new int[groupCount + 1];
    ends = new int[groupCount + 1];
    clear(1, groupCount);
  }

  Subject subject() {
    return subject;
  }

  int start(int group) {
    return starts[group];
  }

  int end(int group) {
    return ends[group];
  }

  void set(int group, int start, int end) {
    starts[group] = start;
    ends[group] = end;
  }

  void clear(int firstGroup, int lastGroup) {
    for (int group = firstGroup; group <= lastGroup; group++) {
      set(group, -1, -1);
    }
  }
}
