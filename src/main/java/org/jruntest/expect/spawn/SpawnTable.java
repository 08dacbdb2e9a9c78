package org.jruntest.expect.spawn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.expect.terminal.UserTerminal;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Buffering;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.DescriptorDevice;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.channel.Translation;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** An interpreter's spawn ids. Each open one is also a channel of the same name. */
public final class SpawnTable {
  public static final String USER = "exp0";
  public static final String ERROR = "exp2";
  public static final String TTY = "exp3";
  private static final int FIRST_NUMBER = 4;

  private final Interp interp;
  private final UserTerminal terminal;
  private final Consumer<Spawned> closeListener;
  private final Map<String, Spawned> byId = new LinkedHashMap<>();
  private final Children children = new Children();
  private final int[] defaults = new int[SpawnSetting.values().length];
  private final ReadStyle readStyle;
  private int nextNumber = FIRST_NUMBER;

  public SpawnTable(Interp interp, UserTerminal terminal, Consumer<Spawned> closeListener) {
    this.interp = interp;
    this.terminal = terminal;
    this.closeListener = closeListener;
    this.readStyle = new ReadStyle(Environment.of(interp)::get);
    for (SpawnSetting setting : SpawnSetting.values()) {
      setDefault(setting, setting.initial);
    }
  }

  public Children children() {
    return children;
  }

  int getDefault(SpawnSetting setting) {
    return defaults[setting.ordinal()];
  }

  void setDefault(SpawnSetting setting, int value) {
    defaults[setting.ordinal()] = value;
  }

  /** Makes a spawn id that owns the descriptor. No id is ever used twice. */
  Spawned add(Descriptor descriptor) {
    Spawned spawned =
        add(
            new DescriptorDevice(descriptor) {
              @Override
              public long seek(long offset, Descriptor.Origin origin) {
                throw new PosixException(Errno.EINVAL);
              }
            });
    spawned.channel().setBlocking(false);
    return spawned;
  }

  Spawned add(Device device) {
    while (byId.containsKey("exp" + nextNumber)) {
      nextNumber++;
    }
    return add("exp" + nextNumber++, device);
  }

  private Spawned add(String id, Device device) {
    Channel channel =
        ChannelTable.of(interp).open(id, device, Set.of(Direction.READ, Direction.WRITE));
    channel.input().setTranslation(Translation.LF);
    channel.output().setBuffering(Buffering.NONE);
    Spawned spawned = new Spawned(channel, defaults.clone(), readStyle);
    channel.onClose(() -> closed(spawned));
    byId.put(id, spawned);
    return spawned;
  }

  /** The spawn id, open or not. */
  public @Nullable Spawned find(String id) {
    ChannelTable.of(interp).note(id, Access.CHANGE);
    Spawned spawned = byId.get(id);
    Device device = spawned == null ? userDevice(id) : null;
    if (device != null) {
      spawned = add(id, device);

      spawned.markWaited();
    }
    return spawned;
  }

  /** The spawn id, open or not; it is an error of the command if there is none. */
  public Spawned get(String id, String command) {
    Spawned spawned = find(id);
    if (spawned == null) {
      Channel other = ChannelTable.of(interp).get(id);
      throw TclException.error(
          command + ": " + other.name() + " is not an expect channel - use spawn -open to convert");
    }
    return spawned;
  }

  /** The spawn id; it is an error of the command if it is closed. */
  public Spawned getOpen(String id, String command) {
    Spawned spawned = get(id, command);
    if (!spawned.isOpen()) {
      throw TclException.error(command + ": spawn id " + id + " not open");
    }
    return spawned;
  }

  /** The standard ids are made on first use, so that plain Tcl scripts don't see their channels. */
  private @Nullable Device userDevice(String id) {
    ChannelTable channels = ChannelTable.of(interp);
    return switch (id) {
      case USER ->
          new BorrowedDevice(
              channels.standard(StandardStream.STDIN),
              channels.standard(StandardStream.STDOUT),
              () -> {});
      case ERROR -> new BorrowedDevice(null, channels.standard(StandardStream.STDERR), () -> {});
      case TTY -> terminal.exists() ? new DescriptorDevice(terminal.get().duplicate()) : null;
      default -> null;
    };
  }

  public static boolean isUser(String id) {
    return id.equals(USER) || id.equals(TTY);
  }

  /** Whether the id is one of those that exist from the start. */
  public static boolean isStandard(String id) {
    return isUser(id) || id.equals(ERROR);
  }

  int nextNumber() {
    return nextNumber;
  }

  void setNextNumber(int number) {
    nextNumber = number;
  }

  /** The id, without the watcher's knowledge, and without making a standard one. */
  @Nullable Spawned peek(String id) {
    return byId.get(id);
  }

  /** Adds an id that is closed, and whose program has ended but has not been waited for. */
  void addEnded(String id, int pid, ExitStatus status) {
    Spawned spawned = add(id, new BorrowedDevice(null, null, () -> {}));
    spawned.setEnded(pid, status);
    close(spawned);
  }

  List<Spawned> all() {
    interp.watching().listed(Thing.Kind.CHANNEL, "", "*");
    return List.copyOf(byId.values());
  }

  public void close(Spawned spawned) {
    if (spawned.child() != null) {
      spawned.dropUnsent();
    }
    try {
      ChannelTable.of(interp).close(spawned.channel());
    } catch (PosixException | TclException unwanted) {
      // Expect reports neither unsent text nor the status of a pipeline given to "spawn -open".
    }
  }

  private void closed(Spawned spawned) {
    spawned.closeSlave();
    closeListener.accept(spawned);
    if (spawned.isWaited()) {
      byId.remove(spawned.id());
    }
  }

  /** Notes that the script has the status, or does not want it. */
  void markWaited(Spawned spawned) {
    ChannelTable.of(interp).note(spawned.id(), Access.CHANGE);
    spawned.markWaited();
    ChildProcess child = spawned.child();
    if (child != null) {
      children.release(child);
    }
    if (!spawned.isOpen()) {
      byId.remove(spawned.id());
    }
  }
}
