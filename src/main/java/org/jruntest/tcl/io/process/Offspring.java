package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Launch;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Interp;

/** The processes that an interpreter and its children have started, and not yet reaped. */
public final class Offspring {
  private static final int GRACE_MILLIS = 1000;

  /** By the count of those that were started before them. */
  private final NavigableMap<Long, ChildProcess> unreaped = new TreeMap<>();

  private long started;

  private Offspring() {}

  public static Offspring of(Interp interp) {
    return interp.sharedAttachment(Offspring.class, unused -> new Offspring());
  }

  ChildProcess start(Launch launch) {
    // Not at every start, since a suite that never waits has many.
    if (started % 16 == 0) {
      unreaped.values().removeIf(ChildProcess::isReaped);
    }
    ChildProcess child = launch.start();
    unreaped.put(started++, child);
    return child;
  }

  /** How many have been started. */
  public long count() {
    return started;
  }

  /** Whether any is still running once the deadline has passed. */
  public boolean anyOutlasts(Deadline deadline) {
    unreaped.values().removeIf(ChildProcess::isReaped);
    for (ChildProcess child : unreaped.values()) {
      if (child.peek(deadline) == null) {
        return true;
      }
    }
    return false;
  }

  /**
   * Ends the processes that were started once there had been so many, with their groups and
   * descendants: SIGTERM, a second, SIGKILL.
   */
  public void endAfter(long count) {
    Collection<ChildProcess> children = unreaped.tailMap(count).values();
    List<ProcessHandle> descendants = new ArrayList<>();
    for (ChildProcess child : children) {
      descendants.addAll(child.descendants());
      child.signal(Signal.SIGTERM);
    }
    descendants.forEach(ProcessHandle::destroy);
    Deadline grace = Deadline.afterMillis(GRACE_MILLIS);
    for (ChildProcess child : children) {
      child.terminate(Signal.SIGTERM, grace);
    }
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
