package org.jruntest.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The log's lines since a test began: the first few, which show its command, and the latest. */
final class RecentOutput {
  private static final int FIRST_LINES = 3;
  private static final int LAST_LINES = 30;

  private final List<String> first = new ArrayList<>();
  private final Deque<String> last = new ArrayDeque<>();
  private int leftOut;

  void add(String line) {
    if (first.size() < FIRST_LINES) {
      first.add(line);
      return;
    }
    last.add(line);
    if (last.size() > LAST_LINES) {
      last.remove();
      leftOut++;
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(first);
    if (leftOut > 0) {
      lines.add("[... " + leftOut + " more ...]");
    }
    lines.addAll(last);
    return lines;
  }
}
