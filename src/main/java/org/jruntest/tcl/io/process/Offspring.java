package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Launch;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** The processes that an interpreter and its children have started since a given moment. */
public final class Offspring {
  private static final int GRACE_MILLIS = 1000;

  private @Nullable List<ChildProcess> started;

  private Offspring() {}

  public static Offspring of(Interp interp) {
    return interp.sharedAttachment(Offspring.class, unused -> new Offspring());
  }

  /** Starts the process, and remembers it if a record is being kept. */
  ChildProcess start(Launch launch) {
    ChildProcess child = launch.start();
    if (started != null) {
      started.add(child);
    }
    return child;
  }

  public void beginRecord() {
    started = new ArrayList<>();
  }

  public void dropRecord() {
    started = null;
  }

  /** Ends the recorded processes, their groups and descendants: SIGTERM, a second, SIGKILL. */
  public void endAll() {
    List<ChildProcess> children = started == null ? List.of() : started;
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
