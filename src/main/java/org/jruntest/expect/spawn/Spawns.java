package org.jruntest.expect.spawn;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jruntest.expect.Session;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter's spawn ids, for Java code. An unknown id is a Tcl error, as it is for scripts.
 */
public final class Spawns {
  /** Why {@link #drain} stopped. */
  public enum Stop {
    EOF,
    TIMEOUT,
    LIMIT
  }

  /** The text that {@link #drain} took. */
  public record Drained(String text, Stop stop) {}

  private final Session session;

  private Spawns(Session session) {
    this.session = session;
  }

  public static Spawns of(Interp interp) {
    return new Spawns(Session.of(interp));
  }

  /** Why this system gives out no pty, or null if it does. */
  public static @Nullable String ptyProblem() {
    try {
      SpawnCommand.openPty().master().close();
      return null;
    } catch (TclException e) {
      return e.getMessage();
    }
  }

  /**
   * Does work whose programs need no input, so that {@code spawn} may use a pipe if it gets no pty.
   */
  public <T> T inBatch(Supplier<T> work) {
    boolean outer = session.inBatch;
    session.inBatch = true;
    try {
      return work.get();
    } finally {
      session.inBatch = outer;
    }
  }

  /** Makes a spawn id that owns the descriptor. The variable {@code spawn_id} is not set. */
  public String adopt(Descriptor descriptor) {
    return session.spawns.add(descriptor).id();
  }

  /** Makes a spawn id that owns the connection. The variable {@code spawn_id} is not set. */
  public String adopt(Connection connection) {
    Spawned spawned = session.spawns.add(new ConnectionDevice(connection));
    spawned.channel().setBlocking(false);
    spawned.setEnding(connection::waitFor);
    return spawned.id();
  }

  /** The id's process, which leads its own group; null if it has none or the id is gone. */
  public @Nullable ChildProcess child(String id) {
    Spawned spawned = session.spawns.find(id);
    return spawned == null ? null : spawned.child();
  }

  /**
   * Takes what the id's buffer holds and all further output, logging it as {@code expect} does. At
   * the end of the output the id is closed, and is still to be waited for.
   *
   * @param limit stops the reading once the text has more characters than this
   * @param raw gets each piece that is read from now on, before decoding
   */
  public Drained drain(String id, Deadline deadline, int limit, @Nullable Consumer<byte[]> raw) {
    Spawned spawned = session.spawns.getOpen(id, "expect");
    StringBuilder text = new StringBuilder(spawned.buffer().take(spawned.buffer().length()));
    Stop stop = null;
    while (stop == null) {
      boolean ready = session.awaitOutput(List.of(spawned), deadline) != null;
      String piece = ready ? spawned.read(Integer.MAX_VALUE, raw) : "";
      if (piece == null || !spawned.isOpen()) {
        session.reachedEnd(spawned);
        stop = Stop.EOF;
      } else {
        session.transcript.dialogue(piece, false);
        text.append(spawned.filter(piece));
        stop = text.length() > limit ? Stop.LIMIT : deadline.hasPassed() ? Stop.TIMEOUT : null;
      }
    }
    return new Drained(text.toString(), stop);
  }

  /** Ends and reaps every spawned process with its group: SIGHUP and SIGTERM, a second, SIGKILL. */
  public void endChildren() {
    session.spawns.children().endAll();
  }
}
