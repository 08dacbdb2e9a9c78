package org.jruntest.tcl.io.event;

import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Poll;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** Waits on descriptors so that another thread can have the interpreter's interrupts run. */
final class Waiter {
  private final Interp interp;
  private Descriptor.@Nullable Pair alarm;
  private boolean closed;

  Waiter(Interp interp) {
    this.interp = interp;
  }

  /** Waits until a descriptor is ready or the deadline comes; true if {@link #wake} came first. */
  boolean await(Poll poll, Deadline deadline) {
    Descriptor bell = alarm().reader();
    int index = poll.add(bell, Poll.READABLE);
    interp.pollInterrupts();
    boolean woken = poll.await(deadline) && poll.isReadable(index);
    if (woken) {
      bell.read(new byte[1], 0, 1);
      interp.pollInterrupts();
    }
    return woken;
  }

  synchronized void wake() {
    if (!closed) {
      alarm().writer().writeSome(new byte[1], 0, 1);
    }
  }

  private synchronized Descriptor.Pair alarm() {
    if (alarm == null) {
      alarm = Descriptor.pipe();
      alarm.writer().setBlocking(false);
    }
    return alarm;
  }

  synchronized void close() {
    closed = true;
    if (alarm != null) {
      alarm.reader().close();
      alarm.writer().close();
      alarm = null;
    }
  }
}
