package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jruntest.run.engine.work.JobTokens;
import org.jspecify.annotations.Nullable;

/** The rounds of a run so far, which each helper goes through at its own pace. */
final class Agenda {
  /** A round to work on, or else the order to release the board. */
  record Item(@Nullable WorkQueue queue) {}

  private final List<Item> items = new ArrayList<>();

  /** For each helper, how many items it has dealt with. */
  private final int[] done;

  /** The helpers that have had no leave to start up, and for which nobody waits. */
  private final BitSet unborn = new BitSet();

  private boolean closed;

  /** Where tokens are limited, helpers may start late or never. */
  Agenda(int helpers, JobTokens tokens) {
    done = new int[helpers];
    unborn.set(0, helpers, tokens.areLimited());
  }

  synchronized void add(@Nullable WorkQueue queue) {
    items.add(new Item(queue));
    notifyAll();
  }

  void leaveVariant() {
    add(null);
  }

  /** Waits for a token with which the helper may start up; false means that it is not needed. */
  synchronized boolean admit(int helper, JobTokens tokens) throws InterruptedException {
    while (!closed) {
      if ((!tokens.areLimited() || hasWork()) && tokens.tryTake()) {
        unborn.clear(helper);
        return true;
      }
      wait(JobTokens.POLL_MILLIS);
    }
    return false;
  }

  private boolean hasWork() {
    WorkQueue latest = items.isEmpty() ? null : items.get(items.size() - 1).queue();
    return latest != null && !latest.isOver();
  }

  synchronized boolean hasAnswerFor(int helper) {
    return closed || done[helper] < items.size();
  }

  /**
   * The helper's next item, once there {@linkplain #hasAnswerFor is one}; null means that there
   * will be none.
   */
  synchronized @Nullable Item next(int helper) {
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
    return IntStream.range(0, done.length)
        .allMatch(helper -> unborn.get(helper) || done[helper] >= items.size());
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }
}
