package org.jruntest.tcl.io.event;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Poll;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * The event loop of an interpreter and its relatives. Handlers run on the interpreter's thread and
 * may run the loop themselves; what they throw leaves the loop. Only {@link #wake} is for other
 * threads.
 */
public final class EventLoop {
  private final Schedule timers = new Schedule();
  private final Schedule idleWork = new Schedule();
  private final Set<Watch> watches = new LinkedHashSet<>();
  private final Waiter waiter;

  /** Watches that have been found ready. They all get a turn, then the timers, before any other. */
  private final Deque<Watch> ready = new ArrayDeque<>();

  private boolean timersHaveTurn;
  private boolean expectsWakeUps;
  private long nextSerial;

  private final class Watch implements Registration {
    final @Nullable Descriptor descriptor;
    final long serial = nextSerial++;
    final int events;
    final BooleanSupplier readyAnyway;
    final Runnable handler;
    int pollIndex;

    Watch(
        @Nullable Descriptor descriptor,
        int events,
        BooleanSupplier readyAnyway,
        Runnable handler) {
      this.descriptor = descriptor;
      this.events = events;
      this.readyAnyway = readyAnyway;
      this.handler = handler;
    }

    void join(Poll poll) {
      pollIndex = descriptor != null && descriptor.isOpen() ? poll.add(descriptor, events) : -1;
    }

    boolean isReadyAfter(Poll poll) {
      return readyAnyway.getAsBoolean()
          || (pollIndex >= 0
              && (events == Poll.READABLE
                  ? poll.isReadable(pollIndex)
                  : poll.isWritable(pollIndex)));
    }

    boolean isStillReady() {
      Poll poll = new Poll();
      join(poll);
      poll.await(Deadline.afterMillis(0));
      return isReadyAfter(poll);
    }

    @Override
    public void cancel() {
      watches.remove(this);
      ready.remove(this);
    }
  }

  private EventLoop(Interp interp) {
    waiter = new Waiter(interp);
  }

  public static EventLoop of(Interp interp) {
    Interp parent = interp.parent();
    return parent != null ? of(parent) : interp.attachment(EventLoop.class, EventLoop::new);
  }

  /** Runs the action once, after the delay. */
  public Registration after(long millis, Runnable action) {
    return timers.add(millis, action);
  }

  /** Runs the action once, when there is nothing else to do. */
  public Registration whenIdle(Runnable action) {
    return idleWork.add(0, action);
  }

  /** Calls the handler whenever the descriptor can be read. */
  public Registration watch(Descriptor descriptor, Runnable handler) {
    return watch(descriptor, Poll.READABLE, () -> false, handler);
  }

  /**
   * Calls the handler whenever the descriptor is {@link Poll#READABLE} or {@link Poll#WRITABLE}, or
   * the condition holds, as it does for input that is already in a buffer.
   */
  public Registration watch(
      @Nullable Descriptor descriptor, int events, BooleanSupplier readyAnyway, Runnable handler) {
    Watch watch = new Watch(descriptor, events, readyAnyway, handler);
    watches.add(watch);
    return watch;
  }

  /** Notes that events may come through {@link #wake} alone, as those of signal handlers do. */
  public void expectWakeUps() {
    expectsWakeUps = true;
  }

  /** Whether nothing is registered, so that no event can ever come. */
  public boolean isEmpty() {
    return !expectsWakeUps && !hasHandlers();
  }

  /** Whether a timer, a watch or idle work is registered. */
  private boolean hasHandlers() {
    return !watches.isEmpty() || !timers.isEmpty() || !idleWork.isEmpty();
  }

  /** A text that changes with what is registered; null if nothing is. */
  public @Nullable String describe() {
    return hasHandlers()
        ? timers.describe()
            + idleWork.describe()
            + watches.stream().map(watch -> watch.serial).toList()
        : null;
  }

  /**
   * Handles one event: a wake-up, a ready watch, the timers that are due, or else the idle work.
   * Returns false if none came before the deadline; one that has passed still allows a look.
   */
  public boolean doOneEvent(Deadline deadline) {
    if (takeTurn(false)) {
      return true;
    }
    do {
      boolean woken =
          findReady(idleWork.isEmpty() ? deadline.earlier(timers.next()) : Deadline.afterMillis(0));
      if (woken || takeTurn(true) || runIdleWork()) {
        return true;
      }
    } while (!deadline.hasPassed());
    return false;
  }

  /** Runs the idle work that is there now, and tells whether there was any. */
  public boolean runIdleWork() {
    return idleWork.runDue();
  }

  /** Returns true if the wait was woken; an interrupt may then have changed anything. */
  private boolean findReady(Deadline deadline) {
    Poll poll = new Poll();
    boolean anyReady = false;
    for (Watch watch : watches) {
      watch.join(poll);
      anyReady |= watch.readyAnyway.getAsBoolean();
    }
    if (waiter.await(poll, anyReady ? Deadline.afterMillis(0) : deadline)) {
      return true;
    }
    for (Watch watch : watches) {
      if (watch.isReadyAfter(poll)) {
        ready.add(watch);
      }
    }
    timersHaveTurn = timers.isDue();
    return false;
  }

  /** Unless it was just found ready, a watch is tested again: a handler may have drained it. */
  private boolean takeTurn(boolean justFound) {
    Watch watch;
    while ((watch = ready.poll()) != null) {
      if (justFound || watch.isStillReady()) {
        watch.handler.run();
        return true;
      }
    }
    boolean hadTurn = timersHaveTurn;
    timersHaveTurn = false;
    return hadTurn && timers.runDue();
  }

  /** Waits without handling events. The interpreter's interrupts still run, and may throw. */
  public void sleep(Deadline deadline) {
    while (!deadline.hasPassed()) {
      waiter.await(new Poll(), deadline);
    }
  }

  /** As {@link #sleep}, until the descriptor can be read. */
  public void awaitReadable(Descriptor descriptor) {
    await(descriptor, Poll.READABLE);
  }

  /** As {@link #sleep}, until the descriptor is {@link Poll#READABLE} or {@link Poll#WRITABLE}. */
  public void await(Descriptor descriptor, int events) {
    Poll poll;
    do {
      poll = new Poll();
      poll.add(descriptor, events);
      waiter.await(poll, Deadline.NEVER);
    } while (!poll.isReadable(0) && !poll.isWritable(0));
  }

  /** As {@link #sleep}, until the child has ended; it is then reaped. */
  public ExitStatus awaitEnd(ChildProcess child) {
    if (child.tryWait() == null) {
      try (Descriptor notice = child.openEndNotice()) {
        awaitReadable(notice);
      }
    }
    return child.waitFor();
  }

  /** Has a wait run the actions of {@link Interp#interrupt} now. Any thread may call this. */
  public void wake() {
    waiter.wake();
  }

  /** Releases the loop's own descriptors. */
  public void close() {
    waiter.close();
  }
}
