package org.jruntest.tcl.data;

import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A stable sort of positions. Unlike the JDK's, it accepts an inconsistent order, as a script's
 * comparison command may give.
 */
final class MergeSort {
  private final IntBinaryOperator order;
  private final long @Nullable [] ranks;
  private final int[] positions;
  private final int[] spare;

  private MergeSort(int count, IntBinaryOperator order, long @Nullable [] ranks) {
    this.order = order;
    this.ranks = ranks;
    this.positions = new int[count];
    this.spare = new int[count];
  }

  /**
   * The numbers below {@code count}, in the order.
   *
   * @param ranks a number for each, which decides in place of the order unless two are equal
   */
  static int[] sortedPositions(int count, IntBinaryOperator order, long @Nullable [] ranks) {
    MergeSort sort = new MergeSort(count, order, ranks);
    sort.sort(0, count);
    return sort.positions;
  }

  private void sort(int from, int to) {
    if (to - from == 1) {
      positions[from] = from;
    } else if (to > from) {
      int middle = (from + to + 1) >>> 1;
      sort(from, middle);
      sort(middle, to);
      if (ranks == null || follows(positions[middle - 1], positions[middle])) {
        merge(from, middle, to);
      }
    }
  }

  private boolean follows(int a, int b) {
    long[] known = ranks;
    return known == null || known[a] == known[b] ? order.applyAsInt(a, b) > 0 : known[a] > known[b];
  }

  private void merge(int from, int middle, int to) {
    System.arraycopy(positions, from, spare, from, middle - from);
    int left = from;
    int right = middle;
    for (int out = from; left < middle; out++) {
      positions[out] =
          right < to && follows(spare[left], positions[right]) ? positions[right++] : spare[left++];
    }
  }
}
