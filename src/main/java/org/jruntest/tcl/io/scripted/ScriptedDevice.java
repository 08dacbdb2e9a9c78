package org.jruntest.tcl.io.scripted;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The device of {@code chan create}. It is never ready by itself: its handler posts events. */
public final class ScriptedDevice implements Device {
  private static final List<String> METHODS =
      List.of(
          "blocking",
          "cget",
          "cgetall",
          "configure",
          "finalize",
          "initialize",
          "read",
          "seek",
          "watch",
          "write");

  private final ChannelHandler handler;
  private Set<Direction> watched = Set.of();

  private ScriptedDevice(ChannelHandler handler) {
    this.handler = handler;
  }

  /** {@code chan create}. */
  public static Value create(Interp interp, Args args) {
    Set<Direction> sides = sides(args.list(0), "mode");
    ChannelTable table = ChannelTable.of(interp);
    String name = table.unusedName("rc");
    ChannelHandler handler = new ChannelHandler(interp, args.get(1), name);
    handler.initialize(sides, METHODS, List.of("initialize", "finalize", "watch"));
    for (Value method : ChannelHandler.words(sides).asList()) {
      handler.require(handler.has(method.toString()), "lacks a \"" + method + "\" method");
    }
    handler.requireWith("cget", "cgetall");
    handler.requireWith("cgetall", "cget");
    return Value.of(table.open(name, new ScriptedDevice(handler), sides).name());
  }

  /** {@code chan postevent}. */
  public static Value postEvent(Interp interp, Args args) {
    Channel channel = ChannelTable.of(interp).find(args.string(0));
    if (channel == null
        || !(TransformDevice.bottomOf(channel.device()) instanceof ScriptedDevice device)) {
      throw TclException.error(
          "can not find reflected channel named \"" + args.get(0) + "\"",
          "TCL",
          "LOOKUP",
          "CHANNEL",
          args.get(0));
    }
    Set<Direction> sides = sides(args.list(1), "event");
    if (!device.watched.containsAll(sides)) {
      throw TclException.error(
          "tried to post events channel \"" + args.get(0) + "\" is not interested in");
    }
    channel.announce(sides);
    return Value.EMPTY;
  }

  private static Set<Direction> sides(TclList words, String noun) {
    if (words.isEmpty()) {
      throw TclException.error("bad " + noun + " list: is empty");
    }
    Set<Direction> sides = new HashSet<>();
    for (Value word : words) {
      sides.add(
          Options.match(word, noun, "read", "write").equals("read")
              ? Direction.READ
              : Direction.WRITE);
    }
    return sides;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    Value result = transfer("read", length);
    if (result == null) {
      return Descriptor.WOULD_BLOCK;
    }
    byte[] bytes = Encoding.BINARY.encode(result.toString());
    if (bytes.length > length) {
      throw TclException.error("read delivered more than requested");
    }
    System.arraycopy(bytes, 0, buffer, offset, bytes.length);
    return bytes.length;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    Value result = transfer("write", Encoding.BINARY.decode(bytes, offset, offset + length));
    if (result == null) {
      return Descriptor.WOULD_BLOCK;
    }
    int count = result.asInt();
    if (count < 0) {
      throw new PosixException(Errno.EINVAL);
    } else if (count == 0 || count > length) {
      throw TclException.error(
          count == 0 ? "write wrote nothing" : "write wrote more than requested");
    }
    return count;
  }

  /** Calls a method that may fail with a system error; null if that says it would block. */
  private @Nullable Value transfer(String method, Object argument) {
    try {
      return handler.call(method, argument);
    } catch (TclException e) {
      Value reason = e.result();
      Errno errno =
          reason.isLong() && reason.asLong() < 0 ? Errno.of((int) -reason.asLong()) : null;
      if (reason.is("EAGAIN") || errno == Errno.EAGAIN) {
        return null;
      }
      throw errno == null ? e : new PosixException(errno);
    }
  }

  @Override
  public long seek(long offset, Descriptor.Origin origin) {
    if (!handler.has("seek")) {
      throw new PosixException(Errno.EINVAL);
    }
    long position = handler.call("seek", offset, ChannelHandler.word(origin)).asLong();
    if (position < 0) {
      throw TclException.error("Tried to seek before origin");
    }
    return position;
  }

  @Override
  public boolean isReady(Direction side) {
    return false;
  }

  @Override
  public void watch(Set<Direction> sides) {
    if (!sides.equals(watched)) {
      watched = sides;
      handler.tell("watch", ChannelHandler.words(sides));
    }
  }

  @Override
  public void setBlocking(boolean blocking) {
    if (handler.has("blocking")) {
      handler.call("blocking", blocking);
    }
  }

  @Override
  public TclDict options() {
    TclList pairs = handler.has("cgetall") ? handler.call("cgetall").asList() : TclList.EMPTY;
    if (pairs.size() % 2 != 0) {
      String count = pairs.size() + (pairs.size() == 1 ? " element" : " elements");
      throw TclException.error(
          "Expected list with even number of elements, got " + count + " instead");
    }
    return TclDict.fromPairs(pairs);
  }

  @Override
  public @Nullable Value option(String name) {
    return handler.has("cget") ? handler.call("cget", name) : null;
  }

  @Override
  public boolean setOption(String name, Value value) {
    if (handler.has("configure")) {
      handler.call("configure", name, value);
    }
    return handler.has("configure");
  }

  @Override
  public void close() {
    handler.call("finalize");
  }
}
