package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Finding;

/**
 * The findings of one variant in both runs. Equal ones cancel out, so neither the order of results
 * nor duplicate names can mislead.
 */
final class Ledger {
  private static final long END = Long.MAX_VALUE;
  private static final int FIRST_CAPACITY = 64;

  /** What one run found. */
  final class Side {
    final Counts counts = new Counts();
    private final Set<String> scripts = new HashSet<>();
    private String lastScript = "";
    private long[] found = new long[FIRST_CAPACITY];
    private int size;

    void add(Finding finding) {
      Outcome outcome = finding.outcome();
      if (outcome != null) {
        counts.add(outcome, 1);
      }
      if (size == 0 || !finding.script().equals(lastScript)) {
        lastScript = finding.script();
        scripts.add(lastScript);
      }
      append(codes.encode(finding));
    }

    boolean has(String script) {
      return scripts.contains(script);
    }

    boolean endsWith(String script) {
      return lastScript.equals(script);
    }

    private void append(long code) {
      if (size == found.length) {
        found = Arrays.copyOf(found, size + size / 2);
      }
      found[size++] = code;
    }

    private void addAll(Side other) {
      counts.addAll(other.counts);
      scripts.addAll(other.scripts);
      lastScript = size == 0 ? other.lastScript : lastScript;
      Arrays.stream(other.found, 0, other.size).forEach(this::append);
    }

    private long[] sorted() {
      long[] sorted = Arrays.copyOf(found, size + 1);
      sorted[size] = END;
      Arrays.sort(sorted);
      return sorted;
    }
  }

  final Side before = new Side();
  Side after = new Side();
  private final FindingCodes codes;

  Ledger(FindingCodes codes) {
    this.codes = codes;
  }

  /** Takes over the findings of a variant that is this one under another name. */
  void absorb(Ledger other) {
    before.addAll(other.before);
    after.addAll(other.after);
  }

  void forgetNewRun() {
    after = new Side();
  }

  /** Hands over the changes. */
  void settle(Consumer<Change> changes) {
    long[] old = before.sorted();
    long[] now = after.sorted();
    int oldIndex = 0;
    int nowIndex = 0;
    List<Surplus> namesakes = new ArrayList<>();
    Namesakes pairing = new Namesakes(before, after, changes);
    for (long code = Math.min(old[0], now[0]); code != END; ) {
      int oldCount = runLength(old, oldIndex, code);
      int nowCount = runLength(now, nowIndex, code);
      if (oldCount != nowCount) {
        namesakes.add(new Surplus(codes.decode(code), nowCount - oldCount));
      }
      oldIndex += oldCount;
      nowIndex += nowCount;
      long next = Math.min(old[oldIndex], now[nowIndex]);
      if (!namesakes.isEmpty() && FindingCodes.nameNumber(next) != FindingCodes.nameNumber(code)) {
        pairing.explain(namesakes);
        namesakes.clear();
      }
      code = next;
    }
  }

  private static int runLength(long[] sorted, int start, long code) {
    int end = start;
    while (sorted[end] == code) {
      end++;
    }
    return end - start;
  }
}
