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

  Waiter(Interp interp) {
    this.interp = interp;
  }

  /** Waits until a descriptor is ready, the deadline comes, or {@link #wake} is called. */
  void await(Poll poll, Deadline deadline) {
    Descriptor bell = alarm().reader();
    int index = poll.add(bell, Poll.READABLE);
    interp.pollInterrupts();
    if (poll.await(deadline) && poll.isReadable(index)) {
      bell.read(new byte[1], 0, 1);
      interp.pollInterrupts();
    }
  }

  synchronized void wake() {
    if (alarm != null) {
      alarm.writer().writeSome(new byte[1], 0, 1);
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
    if (alarm != null) {
      alarm.reader().close();
      alarm.writer().close();
      alarm = null;
    }
  }
}
