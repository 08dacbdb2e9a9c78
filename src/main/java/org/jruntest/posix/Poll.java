package org.jruntest.posix;

import java.nio.ByteOrder;
import java.util.Arrays;

/** A set of descriptors to wait on together. It can be waited on more than once. */
public final class Poll {
  public static final int READABLE = 0x1;
  public static final int WRITABLE = 0x4;

  /** POLLERR, POLLHUP and POLLNVAL: the next read or write reports it without blocking. */
  private static final int BROKEN = 0x38;

  private static final boolean EVENTS_ARE_LOW =
      ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);

  /** Each {@code struct pollfd} is two ints: the number, then the events and results as halves. */
  private int[] entries = new int[4];

  private int count;

  /** Adds a descriptor with the events wanted of it, and returns its index. */
  public int add(Descriptor descriptor, int events) {
    if (!descriptor.isOpen()) {
      throw new PosixException(Errno.EBADF);
    }
    if (2 * count == entries.length) {
      entries = Arrays.copyOf(entries, 2 * entries.length);
    }
    entries[2 * count] = descriptor.number();
    entries[2 * count + 1] = EVENTS_ARE_LOW ? events : events << Short.SIZE;
    return count++;
  }

  /** Waits until a descriptor is ready; returns false if the deadline came first. */
  public boolean await(Deadline deadline) {
    while (true) {
      int ready = DescriptorCalls.poll(entries, count, deadline.remainingMillis());
      if (!NativeCalls.interrupted(ready)) {
        if (NativeCalls.check(ready) > 0) {
          return true;
        }
        if (deadline.hasPassed()) {
          return false;
        }
      }
    }
  }

  /** Tells whether the last wait found that a read would not block, at the end of input too. */
  public boolean isReadable(int index) {
    return (results(index) & (READABLE | BROKEN)) != 0;
  }

  /** Tells whether the last wait found that a write would not block. */
  public boolean isWritable(int index) {
    return (results(index) & (WRITABLE | BROKEN)) != 0;
  }

  private int results(int index) {
    int halves = entries[2 * index + 1];
    return EVENTS_ARE_LOW ? halves >>> Short.SIZE : halves & 0xffff;
  }
}
