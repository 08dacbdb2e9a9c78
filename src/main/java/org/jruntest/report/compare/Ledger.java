package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Finding;

/**
 * The findings of one variant in both runs. Equal ones cancel out, so neither the order of results
 * nor duplicate names can mislead.
 */
final class Ledger {
  private static final long END = Long.MAX_VALUE;

  /** What one run found. */
  final class Side {
    final Counts counts = new Counts();
    private final LongStream.Builder found = LongStream.builder();

    void add(Finding finding) {
      Outcome outcome = finding.outcome();
      if (outcome != null) {
        counts.add(outcome, 1);
      }
      found.add(codes.encode(finding));
    }

    private void addAll(Side other) {
      counts.addAll(other.counts);
      other.found.build().forEach(found);
    }

    private long[] sorted() {
      long[] sorted = found.add(END).build().toArray();
      Arrays.sort(sorted);
      return sorted;
    }
  }

  final Side before = new Side();
  final Side after = new Side();
  private final FindingCodes codes;

  Ledger(FindingCodes codes) {
    this.codes = codes;
  }

  /** Takes over the findings of a variant that is this one under another name. */
  void absorb(Ledger other) {
    before.addAll(other.before);
    after.addAll(other.after);
  }

  /** Closes the ledger, and hands over the changes. */
  void settle(Consumer<Change> changes) {
    long[] old = before.sorted();
    long[] now = after.sorted();
    int oldIndex = 0;
    int nowIndex = 0;
    List<Surplus> namesakes = new ArrayList<>();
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
        Namesakes.explain(namesakes, changes);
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
