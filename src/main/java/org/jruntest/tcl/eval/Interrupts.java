package org.jruntest.tcl.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Actions that other threads hand to an interpreter, such as a signal's handler or a timeout. */
final class Interrupts {
  private final Interp owner;
  private final Deque<Consumer<Interp>> actions = new ArrayDeque<>();
  private volatile boolean pending;

  Interrupts(Interp owner) {
    this.owner = owner;
  }

  synchronized void add(Consumer<Interp> action) {
    actions.add(action);
    pending = true;
  }

  void poll() {
    if (pending) {
      runPending();
    }
  }

  /** Kept apart, so that the check before each command is small enough to be inlined. */
  private void runPending() {
    while (pending) {
      take().accept(owner);
    }
  }

  private synchronized Consumer<Interp> take() {
    Consumer<Interp> action = actions.remove();
    pending = !actions.isEmpty();
    return action;
  }
}
