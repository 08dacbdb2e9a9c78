package org.jruntest.expect.spawn;

import java.util.List;
import org.jruntest.expect.Session;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.ExitStatus;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads and sets what Expect keeps between scripts outside variables. */
public final class SpawnStates {
  private static final char ENDED = 'e';

  /** A program closes its terminal a moment before it ends. */
  private static final int ENDING_MILLIS = 100;

  private final Session session;

  public SpawnStates(Interp interp) {
    session = Session.of(interp);
  }

  public List<String> ids() {
    return session.spawns.all().stream().map(Spawned::id).toList();
  }

  /** The id as a {@link Thing}'s value. Only one that is closed, and has ended, is not opaque. */
  public @Nullable String get(String id) {
    Spawned spawned = session.spawns.peek(id);
    if (spawned == null) {
      return null;
    }
    ExitStatus status =
        spawned.isOpen() ? null : spawned.statusBy(Deadline.afterMillis(ENDING_MILLIS));
    return status == null
        ? Thing.OPAQUE + id
        : ENDED + Value.list(spawned.pid(), status.code(), status.signal()).toString();
  }

  /** Gives the id a value that is not opaque. */
  public void set(String id, @Nullable String state) {
    Spawned old = session.spawns.peek(id);
    if (old != null) {
      session.spawns.close(old);
      session.spawns.markWaited(old);
    }
    if (state != null) {
      TclList fields = Value.of(state.substring(1)).asList();
      session.spawns.addEnded(
          id, fields.get(0).asInt(), new ExitStatus(fields.get(1).asInt(), fields.get(2).asInt()));
    }
  }

  /** The number of the next spawn id. */
  public int nextNumber() {
    return session.spawns.nextNumber();
  }

  public void setNextNumber(int number) {
    session.spawns.setNextNumber(number);
  }

  /** {@code log_user}, and the defaults of {@code match_max} and its kin. */
  public String defaults() {
    TclList.Builder values = new TclList.Builder();
    for (SpawnSetting setting : SpawnSetting.values()) {
      values.add(Value.of(session.spawns.getDefault(setting)));
    }
    return values.add(Value.of(session.transcript.showsDialogue())).toValue().toString();
  }

  public void setDefaults(String defaults) {
    TclList values = Value.of(defaults).asList();
    for (SpawnSetting setting : SpawnSetting.values()) {
      session.spawns.setDefault(setting, values.get(setting.ordinal()).asInt());
    }
    session.transcript.setShowsDialogue(values.get(values.size() - 1).asBoolean());
  }

  /** A text that changes with the logs, and with the number of standing cases. */
  public String logsAndCases() {
    int cases =
        session.before.clauses().size()
            + session.after.clauses().size()
            + session.background.cases().clauses().size();
    return session.transcript.describe() + (cases == 0 ? "" : " " + cases);
  }

  /** A text that changes with what runs at a signal or at the exit. */
  public String handlers() {
    return session.traps.describe() + " " + session.exitHandler;
  }
}
