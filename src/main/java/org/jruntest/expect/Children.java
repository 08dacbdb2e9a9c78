package org.jruntest.expect;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Launch;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.Offspring;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;

/** The processes that an interpreter has spawned and not yet reaped. */
final class Children {
  private static final int GRACE_MILLIS = 1000;

  private final Set<ChildProcess> running = new LinkedHashSet<>();

  /** Those whose status nobody will ask for. */
  private final List<ChildProcess> abandoned = new ArrayList<>();

  /** Describes a child with the interpreter's environment and working directory. */
  static Launch launch(Interp interp, List<String> command) {
    SystemEncoding encoding = SystemEncoding.of(interp);
    List<byte[]> arguments = new ArrayList<>();
    for (String word : command) {
      arguments.add(encoding.encode(word));
    }
    return new Launch(
        arguments, Environment.of(interp).entries(), FileAccess.of(interp).nativeDirectory());
  }

  /** Starts a child; failure is a Tcl error. */
  static ChildProcess start(Interp interp, Launch launch, String program) {
    try {
      return Offspring.of(interp).start(launch);
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't execute", program, e);
    }
  }

  /** Waits for a child and reaps it. The interpreter's interrupts run meanwhile, but no events. */
  static ExitStatus await(ChildProcess child, EventLoop loop) {
    if (child.tryWait() == null) {
      try (Descriptor notice = child.openEndNotice()) {
        loop.awaitReadable(notice);
      }
    }
    return child.waitFor();
  }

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

  void reapAbandoned() {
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
