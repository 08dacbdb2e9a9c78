package org.jruntest.posix;

/** The sizes of threads' stacks, which count against a limit on the address space. */
public final class ThreadStacks {
  /** The launcher sets this under such a limit. */
  private static final long LARGEST = Long.getLong("jruntest.stack", Long.MAX_VALUE);

  private ThreadStacks() {}

  /** The wanted number of bytes, or as many as a thread can be spared. */
  public static long upTo(long wanted) {
    return Math.min(wanted, LARGEST);
  }
}
