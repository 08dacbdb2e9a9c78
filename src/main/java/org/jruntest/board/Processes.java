package org.jruntest.board;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.value.Value;

/**
 * Some of the interpreter's own children, each with its process group. No other process is ever
 * signalled.
 */
final class Processes {
  private static final int GRACE_SECONDS = 5;

  /** How long a wait may keep the interpreter from handling signals. */
  private static final int RESPONSE_MILLIS = 200;

  private final Interp interp;
  private final List<ChildProcess> children;

  private Processes(Interp interp, List<ChildProcess> children) {
    this.interp = interp;
    this.children = children;
  }

  /** The process of a spawn id, and those of the channels that are pipelines. */
  static Processes behind(Interp interp, String spawnId, List<String> channels) {
    List<ChildProcess> children = new ArrayList<>();
    ChildProcess spawned = Spawns.of(interp).child(spawnId);
    if (spawned != null) {
      children.add(spawned);
    }
    for (String name : channels) {
      Channel channel = ChannelTable.of(interp).find(name);
      if (channel != null) {
        children.addAll(channel.device().processes());
      }
    }
    return new Processes(interp, children);
  }

  /** Those of the listed process ids that belong to the spawn id or to an open pipeline. */
  static Processes among(Interp interp, String spawnId, Value pids) {
    if (pids.is("-1")) {
      return new Processes(interp, List.of());
    }
    List<String> listed = pids.asList().toStrings();
    Processes found = behind(interp, spawnId, ChannelTable.of(interp).names());
    found.children.removeIf(child -> !listed.contains(Integer.toString(child.pid())));
    return found;
  }

  List<Integer> ids() {
    List<Integer> ids = new ArrayList<>();
    for (ChildProcess child : children) {
      ids.add(child.pid());
    }
    return ids;
  }

  /**
   * Returns false if the deadline came first. Nothing is reaped, so the groups stay ours to signal.
   */
  boolean awaitEnd(Deadline deadline) {
    for (ChildProcess child : children) {
      while (!child.awaitEnd(deadline.earlier(Deadline.afterMillis(RESPONSE_MILLIS)))) {
        if (deadline.hasPassed()) {
          return false;
        }
        interp.pollInterrupts();
      }
    }
    return true;
  }

  /**
   * Interrupts the groups, hangs up, and grows firmer until the leaders have ended. Then kills what
   * they left.
   */
  void end(Runnable hangUp) {
    signal(Signal.SIGINT);
    signal(Signal.SIGCONT);
    hangUp.run();
    if (!awaitEnd(Deadline.afterSeconds(GRACE_SECONDS))) {
      signal(Signal.SIGTERM);
      awaitEnd(Deadline.afterSeconds(GRACE_SECONDS));
    }
    signal(Signal.SIGKILL);
  }

  private void signal(Signal signal) {
    for (ChildProcess child : children) {
      child.signal(signal);
    }
  }
}
