package org.jruntest.posix;

/** A moment on the monotonic clock at which waiting ends. */
public final class Deadline {
  /** Waits for as long as it takes. */
  public static final Deadline NEVER = new Deadline(0, false);

  private static final long NANOS_PER_MILLI = 1_000_000;
  private static final long LONGEST_MILLIS = Long.MAX_VALUE / NANOS_PER_MILLI / 4;

  private final long nanoTime;
  private final boolean finite;

  private Deadline(long nanoTime, boolean finite) {
    this.nanoTime = nanoTime;
    this.finite = finite;
  }

  /** Returns the moment this many milliseconds from now; a negative count means never. */
  public static Deadline afterMillis(long millis) {
    return millis < 0 || millis > LONGEST_MILLIS
        ? NEVER
        : new Deadline(System.nanoTime() + millis * NANOS_PER_MILLI, true);
  }

  /** Returns the moment this many seconds from now; a negative count means never. */
  public static Deadline afterSeconds(double seconds) {
    return seconds < 0 ? NEVER : afterMillis((long) Math.ceil(seconds * 1000));
  }

  public boolean hasPassed() {
    return finite && nanoTime - System.nanoTime() <= 0;
  }

  /** Returns the earlier of this deadline and the other. */
  public Deadline earlier(Deadline other) {
    return !other.finite || (finite && nanoTime - other.nanoTime <= 0) ? this : other;
  }

  /** Returns the time left, rounded up, or -1 for {@link #NEVER}. */
  public int remainingMillis() {
    if (!finite) {
      return -1;
    }
    long millis = (nanoTime - System.nanoTime() + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI;
    return (int) Math.max(0, Math.min(millis, Integer.MAX_VALUE));
  }
}
