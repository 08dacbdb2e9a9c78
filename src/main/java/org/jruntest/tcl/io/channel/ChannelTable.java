package org.jruntest.tcl.io.channel;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** The channels that an interpreter can name. A channel closes when the last table drops it. */
public final class ChannelTable {
  private static final StandardStream[] STREAMS = StandardStream.values();

  private static final String STREAM = "stream";

  private final Interp interp;
  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private final List<Consumer<Channel>> removalListeners = new ArrayList<>();

  /** Closed channels that are still writing in the background. */
  private final List<Channel> draining = new ArrayList<>();

  /** Shared with related interpreters. An entry is null while that stream is closed. */
  private final @Nullable Channel[] standard;

  private ChannelTable(Interp interp) {
    this.interp = interp;
    Interp parent = interp.parent();
    standard = parent == null ? new Channel[STREAMS.length] : of(parent).standard;
    for (StandardStream stream : STREAMS) {
      if (parent == null) {
        standard[stream.ordinal()] = stream.open(interp);
      }
      Channel channel = standard(stream);
      if (channel != null) {
        share(channel);
      }
    }
  }

  public static ChannelTable of(Interp interp) {
    return interp.attachment(ChannelTable.class, ChannelTable::new);
  }

  /** The channel that serves as the stream; null if a script has closed it. */
  public @Nullable Channel standard(StandardStream stream) {
    return standard[stream.ordinal()];
  }

  /** Has the stream use the embedder's device in place of the process's descriptor. */
  public void redirect(StandardStream stream, Device device) {
    get(stream.channelName()).replaceDevice(device);
  }

  /**
   * Makes a channel with a name that is not in use. It takes the place of a closed standard one.
   */
  public Channel open(String name, Device device, Set<Direction> sides) {
    Channel channel = new Channel(interp, name, device, sides);
    share(channel);
    for (StandardStream stream : STREAMS) {
      if (standard(stream) == null && channel.can(stream.side())) {
        standard[stream.ordinal()] = channel;
        break;
      }
    }
    return channel;
  }

  /** Makes a channel that owns the descriptor. */
  public Channel open(Descriptor descriptor, Set<Direction> sides) {
    return openFile(new DescriptorDevice(descriptor), sides);
  }

  /** Makes a channel named "file" and the lowest number that no related interpreter is using. */
  public Channel openFile(Device device, Set<Direction> sides) {
    BitSet used = numbering().files;
    int number = used.nextClearBit(STREAMS.length);
    used.set(number);
    Channel channel = open("file" + number, device, sides);
    channel.onClose(() -> used.clear(number));
    return channel;
  }

  /** Makes a channel that writes to the stream, and closes it at its own end. */
  public Channel open(OutputStream stream) {
    return open(unusedName(STREAM), new StreamDevice(stream), Set.of(Direction.WRITE));
  }

  /** The prefix and a number that no related interpreter has had. */
  public String unusedName(String prefix) {
    return prefix + numbering().next++;
  }

  private static final class Numbering {
    final BitSet files = new BitSet();
    long next;
  }

  /** Adds a channel of another table, as {@code interp share} does. */
  public void share(Channel channel) {
    note(channel.name(), Access.WRITE);
    if (channels.putIfAbsent(channel.name(), channel) == null) {
      channel.owners++;
    }
  }

  /** Tells any watcher of a use of the channel or spawn id with this name. */
  public void note(String name, Access access) {
    interp.watching().note(Thing.Kind.CHANNEL, "", name, access);
  }

  /** Whether the channel only carries the run's output, which is the same from any interpreter. */
  public static boolean isOutputOfRun(String name) {
    return name.startsWith(STREAM) || name.equals("stdout") || name.equals("stderr");
  }

  /** Keeps new files from getting a name that another interpreter is using, or frees it again. */
  public void reserve(String name, boolean reserved) {
    if (name.matches("file\\d{1,9}")) {
      numbering().files.set(Integer.parseInt(name.substring("file".length())), reserved);
    }
  }

  private Numbering numbering() {
    return interp.sharedAttachment(Numbering.class, unused -> new Numbering());
  }

  public @Nullable Channel find(String name) {
    if (!isOutputOfRun(name)) {
      note(name, Access.CHANGE);
    }
    Channel channel = channels.get(name);
    for (int i = 0; channel == null && i < STREAMS.length; i++) {
      Channel substitute = standard[i];
      if (substitute != null && STREAMS[i].channelName().equals(name)) {
        channel = channels.get(substitute.name());
      }
    }
    return channel;
  }

  /** The channel with the name; it is an error if there is none. */
  public Channel get(String name) {
    Channel channel = find(name);
    if (channel == null) {
      throw TclException.error(
          "can not find channel named \"" + name + "\"", "TCL", "LOOKUP", "CHANNEL", name);
    }
    return channel;
  }

  /** As {@link #get(String)}, and it is an error if the side is not open. */
  public Channel get(String name, Direction side) {
    Channel channel = get(name);
    if (!channel.can(side)) {
      String use = side == Direction.READ ? "reading" : "writing";
      throw TclException.error("channel \"" + name + "\" wasn't opened for " + use);
    }
    return channel;
  }

  public List<String> names() {
    interp.watching().listed(Thing.Kind.CHANNEL, "", "*");
    List<String> names = new ArrayList<>();
    for (Channel channel : channels.values()) {
      int slot = Arrays.asList(standard).indexOf(channel);
      names.add(slot < 0 ? channel.name() : STREAMS[slot].channelName());
    }
    return names;
  }

  /** Takes the standard channels from a child that is to be safe. Its parent keeps them. */
  public void withholdStandardChannels() {
    for (Channel channel : standard) {
      if (channel != null) {
        drop(channel);
      }
    }
  }

  /** Adds a listener that is told of each channel that leaves this table. */
  public void onRemoval(Consumer<Channel> listener) {
    removalListeners.add(listener);
  }

  /**
   * Drops the channel, and closes it unless another table has it. It is gone even if that fails.
   */
  public void close(Channel channel) {
    if (!drop(channel) || channel.owners > 0) {
      return;
    }
    int slot = Arrays.asList(standard).indexOf(channel);
    if (slot >= 0) {
      standard[slot] = null;
    }
    channel.close();
    draining.removeIf(closed -> !closed.output().isFlushingInBackground());
    if (channel.output().isFlushingInBackground()) {
      draining.add(channel);
    }
  }

  private boolean drop(Channel channel) {
    note(channel.name(), Access.CHANGE);
    if (!channels.remove(channel.name(), channel)) {
      return false;
    }
    channel.owners--;
    for (Consumer<Channel> listener : removalListeners) {
      listener.accept(channel);
    }
    return true;
  }

  /** Ends the table with its interpreter. The process's own streams are flushed and stay open. */
  public void closeAll() {
    for (Channel channel : List.copyOf(channels.values())) {
      try {
        release(channel);
      } catch (PosixException | TclException ignored) {
        // No script is left to tell, and the other channels must still be closed.
      }
    }
    for (Channel channel : draining) {
      channel.output().abandon();
    }
  }

  private void release(Channel channel) {
    if (channel.owners > 1) {
      drop(channel);
    } else if (channel.name().startsWith("std")) {
      drop(channel);
      channel.setBlocking(true);
      channel.output().flush();
    } else {
      closeWithoutWaiting(channel);
    }
  }

  /** A pipeline that still blocked would wait for children that may never end. */
  private void closeWithoutWaiting(Channel channel) {
    try {
      channel.output().flush();
    } finally {
      if (!channel.device().processes().isEmpty()) {
        channel.setBlocking(false);
      }
      close(channel);
    }
  }
}
