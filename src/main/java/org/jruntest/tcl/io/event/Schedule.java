package org.jruntest.tcl.io.event;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.jruntest.posix.Deadline;

/** Actions that each run once, in the order of their times and then of their arrival. */
final class Schedule {
  private static final long NANOS_PER_MILLI = 1_000_000;
  private static final long LONGEST_MILLIS = Long.MAX_VALUE / NANOS_PER_MILLI / 4;

  private final NavigableSet<Entry> entries = new TreeSet<>();
  private final long origin = System.nanoTime();
  private long nextSerial;

  private final class Entry implements Registration, Comparable<Entry> {
    final long time;
    final long serial = nextSerial++;
    final Runnable action;

    Entry(long time, Runnable action) {
      this.time = time;
      this.action = action;
    }

    @Override
    public int compareTo(Entry other) {
      return time != other.time
          ? Long.compare(time, other.time)
          : Long.compare(serial, other.serial);
    }

    @Override
    public void cancel() {
      entries.remove(this);
    }
  }

  Registration add(long delayMillis, Runnable action) {
    long delay = Math.max(0, Math.min(delayMillis, LONGEST_MILLIS)) * NANOS_PER_MILLI;
    Entry entry = new Entry(now() + delay, action);
    entries.add(entry);
    return entry;
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** A text that changes with the actions that wait. */
  String describe() {
    return entries.stream().map(entry -> entry.serial).sorted().toList().toString();
  }

  /** When the first action is due. */
  Deadline next() {
    if (entries.isEmpty()) {
      return Deadline.NEVER;
    }
    long nanos = Math.max(0, entries.first().time - now());
    return Deadline.afterMillis((nanos + NANOS_PER_MILLI - 1) / NANOS_PER_MILLI);
  }

  boolean isDue() {
    return !entries.isEmpty() && entries.first().time <= now();
  }

  /** Runs what is due, but nothing that these actions add; tells whether there was anything. */
  boolean runDue() {
    long firstNewSerial = nextSerial;
    boolean ran = false;
    while (isDue() && entries.first().serial < firstNewSerial) {
      Entry entry = entries.first();
      entry.cancel();
      entry.action.run();
      ran = true;
    }
    return ran;
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
