package org.jruntest.tcl.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The history of an array that is changed in place, although immutable values share it.
 *
 * <p>Scripts nearly always drop the old version of a list or dictionary when they change it. So a
 * change overwrites the array and is noted here; an older version that is used after all sees that
 * the log has grown, and {@linkplain #rewind rewinds} into a copy of its own.
 */
final class UndoLog {
  private static final int SLACK = 16;

  private record Change(int position, @Nullable Value old) {}

  private final List<Change> changes = new ArrayList<>();

  /** The number of changes so far. */
  int version() {
    return changes.size();
  }

  /**
   * Whether it is time to copy a collection of the size, and start a new log. That keeps the memory
   * in proportion, and the time for a change amortised constant.
   */
  boolean isFull(int size) {
    return changes.size() > 2L * size + SLACK;
  }

  void write(@Nullable Value[] array, int position, @Nullable Value value) {
    changes.add(new Change(position, array[position]));
    array[position] = value;
  }

  /** A copy of the array's range as it was at the version. */
  Value[] rewind(@Nullable Value[] array, int from, int to, int version) {
    @Nullable Value[] copy = Arrays.copyOfRange(array, from, to);
    for (int i = changes.size() - 1; i >= version; i--) {
      Change change = changes.get(i);
      if (change.position() >= from && change.position() < to) {
        copy[change.position() - from] = change.old();
      }
    }
    return copy;
  }
}
