package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rounds of a run so far, which each helper goes through at its own pace. */
final class Agenda {
  /** A round to work on, or else the order to release the board. */
  record Item(@Nullable WorkQueue queue) {}

  private final List<Item> items = new ArrayList<>();

  /** For each helper, how many items it has dealt with. */
  private final int[] done;

  private boolean closed;

  Agenda(int helpers) {
    done = new int[helpers];
  }

  synchronized void add(@Nullable WorkQueue queue) {
    items.add(new Item(queue));
    notifyAll();
  }

  void leaveVariant() {
    add(null);
  }

  /** Waits for the helper's next item; null means that there will be none. */
  synchronized @Nullable Item next(int helper) throws InterruptedException {
    while (!closed && done[helper] == items.size()) {
      wait();
    }
    return closed ? null : items.get(done[helper]);
  }

  synchronized void finished(int helper) {
    done[helper]++;
    notifyAll();
  }

  /** The helper will deal with nothing more. */
  synchronized void retire(int helper) {
    done[helper] = Integer.MAX_VALUE;
    notifyAll();
  }

  synchronized boolean isDone() {
    return Arrays.stream(done).allMatch(count -> count >= items.size());
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
