package org.jruntest.expect.spawn;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Signal;

/** The processes that an interpreter has spawned and not yet reaped. */
public final class Children {
  private static final int GRACE_MILLIS = 1000;

  private final Set<ChildProcess> running = new LinkedHashSet<>();

  /** Those whose status nobody will ask for. */
  private final List<ChildProcess> abandoned = new ArrayList<>();

  void add(ChildProcess child) {
    reapAbandoned();
    running.add(child);
  }

  /** Lets go of a child; if it still runs, it is reaped at some time after its end. */
  void release(ChildProcess child) {
    if (running.remove(child)) {
      abandoned.add(child);
      reapAbandoned();
    }
  }

  public void reapAbandoned() {
    abandoned.removeIf(child -> child.tryWait() != null);
  }

  /** Ends each child with its process group, and reaps it. Its status stays for {@code wait}. */
  void endAll() {
    List<ChildProcess> all = new ArrayList<>(running);
    all.addAll(abandoned);
    for (ChildProcess child : all) {
      child.signal(Signal.SIGHUP);
    }
    Deadline grace = Deadline.afterMillis(GRACE_MILLIS);
    for (ChildProcess child : all) {
      child.terminate(Signal.SIGTERM, grace);
    }
    abandoned.clear();
  }
}
