package org.jruntest.posix;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * The limit on open files. It stays the caller's, for children to inherit, until many workers come
 * near it. Then ours is raised, and each child has to be given the caller's.
 */
final class OpenFileLimit {
  static final int RESOURCE = 7;

  private static final long[] CALLERS = read();
  private static final ReadWriteLock CHANGE = new ReentrantReadWriteLock();
  private static final AtomicBoolean RAISED = new AtomicBoolean();

  private OpenFileLimit() {}

  private static long[] read() {
    long[] softAndHard = new long[2];
    NativeCalls.check(ProcessCalls.getrlimit(RESOURCE, softAndHard));
    return softAndHard;
  }

  /** The caller's {@code struct rlimit}. */
  static long[] callers() {
    return CALLERS.clone();
  }

  static boolean isRaised() {
    return RAISED.get();
  }

  /** While this is held, the limit does not change. */
  static Lock steady() {
    return CHANGE.readLock();
  }

  /** Raises the limit if a descriptor's number shows that half of it is used. */
  static void makeRoomAbove(int descriptor) {
    if (descriptor > CALLERS[0] / 2
        && CALLERS[0] < CALLERS[1]
        && !isRaised()
        && SteppedSpawn.IS_AVAILABLE) {
      CHANGE.writeLock().lock();
      try {
        RAISED.set(ProcessCalls.setrlimit(RESOURCE, new long[] {CALLERS[1], CALLERS[1]}) == 0);
      } finally {
        CHANGE.writeLock().unlock();
      }
    }
  }
}
