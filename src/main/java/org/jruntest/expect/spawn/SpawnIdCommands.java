package org.jruntest.expect.spawn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.posix.ChildProcess;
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
    if (words.hasNext() && !words.atFlag()) {
      return tclClose.call(session.interp, call);
    }
    String id = null;
    Consumer<Spawned> action = spawns::close;
    while (words.hasNext()) {
      switch (words.flag("-i", "-onexec", "-slave")) {
        case "-i" -> id = words.next(ID_USAGE).toString();
        case "-slave" -> action = SpawnIdCommands::closeSlave;
        default -> {
          if (!words.next("usage: -onexec 0|1").asBoolean()) {
            throw TclException.error(
                "close -onexec 0 is not supported: children never inherit a spawn id");
          }
          action = spawned -> {};
        }
      }
    }
    action.accept(
        id == null ? spawns.getOpen(session.currentId(), "spawn_id") : spawns.getOpen(id, "close"));
    return Value.EMPTY;
  }

  private static void closeSlave(Spawned spawned) {
    if (!spawned.closeSlave()) {
      throw TclException.error("no such slave");
    }
  }

  public Value waitFor(Args args) {
    Selection selection = select(args, "-nowait");
    if (selection.id.equals(SpawnList.ANY)) {
      return waitForAny();
    }
    Spawned spawned = spawns.get(selection.id);
    return finishWait(
        spawned, selection.flagged ? ExitStatus.exited(0) : spawned.awaitEnd(session.loop()));
  }

  /** Reaps one child that has already ended, as a handler of SIGCHLD wants. */
  private Value waitForAny() {
    for (Spawned spawned : spawns.all()) {
      ChildProcess child = spawned.isWaited() ? null : spawned.child();
      ExitStatus status = child == null ? null : child.tryWait();
      if (status != null) {
        return finishWait(spawned, status);
      }
    }
    return Value.list(0, "", 0, 0);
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
    return Value.of(spawns.get(select(args, "").id).pid());
  }

  /** {@code exp_open}: makes an ordinary channel of a spawn id. */
  public Value open(Args args) {
    Selection selection = select(args, "-leaveopen");
    Spawned spawned = spawns.getOpen(selection.id, "exp_open");
    Descriptor copy = spawned.descriptor().duplicate();
    Channel channel =
        ChannelTable.of(session.interp).open(copy, Set.of(Direction.READ, Direction.WRITE));
    if (!selection.flagged) {
      spawns.markWaited(spawned);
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
        id = words.next(ID_USAGE).toString();
      }
    }
    if (isDefault && id != null) {
      throw TclException.error("cannot do -d and -i at the same time");
    }
    Spawned spawned = isDefault ? null : spawns.get(id == null ? session.currentId() : id);
    if (!words.hasNext()) {
      return Value.of(spawned == null ? spawns.getDefault(setting) : spawned.get(setting));
    }
    int value = words.next().asInt();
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
  private record Selection(String id, boolean flagged) {}

  private Selection select(Args args, String flag) {
    String id = session.currentId();
    boolean flagged = false;
    for (WordReader words = new WordReader(args); words.hasNext(); ) {
      if (words.accept("-i")) {
        id = words.next(ID_USAGE).toString();
      } else if (words.accept(flag)) {
        flagged = true;
      } else {
        throw TclException.error(ID_USAGE);
      }
    }
    return new Selection(id, flagged);
  }
}
