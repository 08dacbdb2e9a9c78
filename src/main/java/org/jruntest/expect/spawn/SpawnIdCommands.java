package org.jruntest.expect.spawn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The commands that end, describe and configure a spawn id. */
public final class SpawnIdCommands {
  private static final String ID_USAGE = "usage: -i spawn_id";

  private final Session session;
  private final SpawnTable spawns;

  public SpawnIdCommands(Session session) {
    this.session = session;
    this.spawns = session.spawns;
  }

  /** Closes a spawn id; a call that names a channel goes to Tcl's own command. */
  public Value close(Value[] call, Command tclClose) {
    WordReader words = new WordReader(TclList.of(call).subList(1, call.length));
    String id = null;
    boolean slave = false;
    Boolean onExec = null;
    while (words.atFlag()) {
      switch (words.flag("-i", "-onexec", "-slave")) {
        case "-i" -> id = words.next(ID_USAGE).toString();
        case "-slave" -> slave = true;
        default -> onExec = words.nextBoolean("usage: -onexec 0|1");
      }
    }
    if (words.hasNext()) {
      return closeChannel(call, tclClose);
    }
    Spawned spawned = namedOpen(id, "close");
    if (slave) {
      closeSlave(spawned);
    } else if (onExec == null) {
      spawns.close(spawned);
    } else if (!onExec) {
      throw TclException.error(
          "close -onexec 0 is not supported: children never inherit a spawn id");
    }
    return Value.EMPTY;
  }

  /** A spawn id that is closed as a channel is gone at once, and cannot be waited for. */
  private Value closeChannel(Value[] call, Command tclClose) {
    Spawned spawned = call.length == 2 ? spawns.peek(call[1].toString()) : null;
    if (spawned == null) {
      return tclClose.call(session.interp, call);
    }
    spawned = spawns.get(spawned.id(), "close");
    if (spawned.isOpen()) {
      spawns.close(spawned);
    }
    spawns.markWaited(spawned);
    return Value.EMPTY;
  }

  /** The spawn id that {@code -i} named, or else the current one. */
  private Spawned named(@Nullable String id, String command) {
    return id == null ? session.current() : spawns.get(id, command);
  }

  private Spawned namedOpen(@Nullable String id, String command) {
    return id == null
        ? spawns.getOpen(session.currentId(), "spawn_id")
        : spawns.getOpen(id, command);
  }

  private static void closeSlave(Spawned spawned) {
    if (!spawned.closeSlave()) {
      throw TclException.error("no such slave");
    }
  }

  public Value waitFor(Args args) {
    Selection selection = select(args, "-i", "-nowait");
    if (SpawnList.ANY.equals(selection.id == null ? session.currentId() : selection.id)) {
      return waitForAny();
    }
    Spawned spawned = named(selection.id, "wait");
    return finishWait(spawned, spawned.report(session.loop(), !selection.flagged));
  }

  /** Reaps one child that has already ended, as a handler of SIGCHLD wants. */
  private Value waitForAny() {
    for (Spawned spawned : spawns.all()) {
      ExitStatus status = spawned.isWaited() ? null : spawned.tryWait();
      if (status != null) {
        return finishWait(spawned, status);
      }
    }
    throw TclException.error("no children");
  }

  private Value finishWait(Spawned spawned, ExitStatus status) {
    spawns.markWaited(spawned);
    List<Object> result = new ArrayList<>(List.of(spawned.pid(), spawned.id(), 0, status.code()));
    if (status.wasKilled()) {
      result.add("CHILDKILLED");
      result.add(Signal.nameOf(status.signal()));
      result.add(Signal.messageOf(status.signal()));
    }
    return Value.from(result);
  }

  public Value pid(Args args) {
    return Value.of(named(select(args, "-i").id, "exp_pid").pid());
  }

  /** {@code exp_open}: makes an ordinary channel of a spawn id. */
  public Value open(Args args) {
    Selection selection = select(args, "-i", "-leaveopen");
    Spawned spawned = namedOpen(selection.id, "exp_open");
    Descriptor copy = spawned.descriptor().duplicate();
    Channel channel =
        ChannelTable.of(session.interp).open(copy, Set.of(Direction.READ, Direction.WRITE));
    if (!selection.flagged) {
      if (spawned.pid() != 0) {
        spawns.markWaited(spawned);
      }
      spawns.close(spawned);
      if (!spawned.channel().isBlocking()) {
        // The copy shares the spawn id's mode, which a child that is given the channel would see.
        copy.setBlocking(true);
      }
    }
    return Value.of(channel.name());
  }

  /** {@code match_max} and its kin. */
  public Value configure(SpawnSetting setting, Args args) {
    WordReader words = new WordReader(args);
    boolean isDefault = false;
    String id = null;
    while (words.atFlag()) {
      if (words.flag("-d", "-i").equals("-d")) {
        isDefault = true;
      } else {
        id = words.next("-i needs argument").toString();
      }
    }
    if (isDefault && id != null) {
      throw TclException.error("cannot do -d and -i at the same time");
    }
    Spawned spawned = isDefault ? null : named(id, setting.command());
    if (!words.hasNext()) {
      return Value.of(spawned == null ? spawns.getDefault(setting) : spawned.get(setting));
    }
    int value = setting.parse(words.next());
    words.requireEnd("too many arguments");
    if (setting == SpawnSetting.MATCH_MAX && value <= 0) {
      throw TclException.error("must be positive");
    } else if (spawned == null) {
      spawns.setDefault(setting, value);
    } else {
      spawned.set(setting, value);
    }
    return Value.EMPTY;
  }

  /** The spawn id that a command means, and whether it was given its one other flag. */
  private record Selection(@Nullable String id, boolean flagged) {}

  /** As in Expect, the first word that is no flag is ignored, with all after it. */
  private static Selection select(Args args, String... flags) {
    String id = null;
    boolean flagged = false;
    for (WordReader words = new WordReader(args); words.atFlag(); ) {
      if (words.flagOr(ID_USAGE, flags).equals("-i")) {
        id = words.next(ID_USAGE).toString();
      } else {
        flagged = true;
      }
    }
    return new Selection(id, flagged);
  }
}
