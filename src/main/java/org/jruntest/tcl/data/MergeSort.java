package org.jruntest.tcl.data;

import java.util.function.IntBinaryOperator;

/**
 * A stable sort of positions. Unlike the JDK's, it accepts an inconsistent order, as a script's
 * comparison command may give.
 */
final class MergeSort {
  private final IntBinaryOperator order;
  private final int[] positions;
  private final int[] spare;

  private MergeSort(int count, IntBinaryOperator order) {
    this.order = order;
    this.positions = new int[count];
    this.spare = new int[count];
  }

  /** The numbers below {@code count}, in the order. */
  static int[] sortedPositions(int count, IntBinaryOperator order) {
    MergeSort sort = new MergeSort(count, order);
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
      merge(from, middle, to);
    }
  }

  private void merge(int from, int middle, int to) {
    System.arraycopy(positions, from, spare, from, middle - from);
    int left = from;
    int right = middle;
    for (int out = from; left < middle; out++) {
      boolean rightFirst = right < to && order.applyAsInt(spare[left], positions[right]) > 0;
      positions[out] = rightFirst ? positions[right++] : spare[left++];
    }
  }
}
