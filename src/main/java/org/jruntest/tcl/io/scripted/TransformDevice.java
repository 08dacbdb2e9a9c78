package org.jruntest.tcl.io.scripted;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The device of {@code chan push}: a script transforms the bytes of the device below. */
public final class TransformDevice implements Device {
  private static final List<String> METHODS =
      List.of("clear", "drain", "finalize", "flush", "initialize", "limit?", "read", "write");

  private final ChannelHandler handler;
  private final Channel channel;
  private final Device below;

  /** What the channel had read ahead when the transformation came. */
  private byte[] untransformed;

  private ByteBuffer transformed = ByteBuffer.allocate(0);
  private boolean drained;

  /** The device below has ended, which the channel learns once it has all that was drained. */
  private boolean endIsNext;

  private TransformDevice(ChannelHandler handler, Channel channel) {
    this.handler = handler;
    this.channel = channel;
    below = channel.device();
    untransformed = channel.input().drain();
  }

  /** {@code chan push}. */
  public static Value push(Interp interp, Args args) {
    ChannelTable table = ChannelTable.of(interp);
    Channel channel = table.get(args.string(0));
    boolean reads = channel.can(Direction.READ);
    boolean writes = channel.can(Direction.WRITE);
    ChannelHandler handler = new ChannelHandler(interp, args.get(1), table.unusedName("rt"));
    handler.initialize(Direction.sides(reads, writes), METHODS, List.of("initialize", "finalize"));
    handler.require(
        (reads && handler.has("read")) || (writes && handler.has("write")),
        "makes the channel inaccessible");
    handler.requireWith("drain", "read");
    handler.requireWith("flush", "write");
    try {
      // First, so that a failure does not lose the input that the new device takes over.
      channel.output().flush();
      channel.replaceDevice(new TransformDevice(handler, channel));
    } catch (PosixException e) {
      throw PosixErrors.of("could not flush channel", channel.name(), e);
    }
    return Value.of(channel.name());
  }

  /** {@code chan pop}, which closes a channel that has no transformation. */
  public static Value pop(Interp interp, Args args) {
    ChannelTable table = ChannelTable.of(interp);
    Channel channel = table.get(args.string(0));
    try {
      if (channel.device() instanceof TransformDevice top) {
        channel.replaceDevice(top.below);
        channel.input().restart(top.untransformed);
        top.finish();
      } else {
        table.close(channel);
      }
    } catch (PosixException e) {
      throw PosixErrors.of("could not flush channel", channel.name(), e);
    }
    return Value.EMPTY;
  }

  /** The device under all transformations. */
  static Device bottomOf(Device device) {
    return device instanceof TransformDevice top ? bottomOf(top.below) : device;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    while (!transformed.hasRemaining()) {
      if (endIsNext) {
        endIsNext = false;
        return 0;
      }
      int count = pull(length);
      if (count == Descriptor.WOULD_BLOCK) {
        return count;
      }
      endIsNext = count == 0;
    }
    int count = Math.min(length, transformed.remaining());
    transformed.get(buffer, offset, count);
    return count;
  }

  /** Transforms one piece from below, and returns what {@link Device#read} said of it. */
  private int pull(int wanted) {
    byte[] piece = untransformed;
    untransformed = new byte[0];
    int count = piece.length;
    if (count == 0) {
      int limit = handler.has("limit?") ? handler.call("limit?").asInt() : -1;
      piece = new byte[limit < 0 ? wanted : Math.min(limit, wanted)];
      count = limit == 0 ? 0 : below.read(piece, 0, piece.length);
    }
    if (count > 0) {
      drained = false;
      transformed = ByteBuffer.wrap(convert("read", piece, 0, count));
    } else if (count == 0) {
      drain();
    }
    return count;
  }

  private void drain() {
    if (!drained && channel.can(Direction.READ)) {
      drained = true;
      transformed = ByteBuffer.wrap(callIfPresent("drain"));
    }
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    clear();
    writeBelow(convert("write", bytes, offset, length));
    return length;
  }

  private void writeBelow(byte[] bytes) {
    int done = 0;
    while (done < bytes.length) {
      int count = below.write(bytes, done, bytes.length - done);
      if (count != Descriptor.WOULD_BLOCK) {
        done += count;
      } else if (!below.await(Direction.WRITE)) {
        throw new PosixException(Errno.EAGAIN);
      }
    }
  }

  private byte[] convert(String method, byte[] bytes, int offset, int length) {
    if (!handler.has(method)) {
      throw TclException.error("the transformation has no \"" + method + "\" method");
    }
    return Encoding.BINARY.encode(
        handler.call(method, Encoding.BINARY.decode(bytes, offset, offset + length)).toString());
  }

  private byte[] callIfPresent(String method) {
    return Encoding.BINARY.encode(handler.has(method) ? handler.call(method).toString() : "");
  }

  private void clear() {
    if (handler.has("clear")) {
      handler.tell("clear");
      transformed = ByteBuffer.allocate(0);
    }
  }

  private void flush() {
    if (channel.can(Direction.WRITE)) {
      writeBelow(callIfPresent("flush"));
    }
  }

  @Override
  public long seek(long offset, Descriptor.Origin origin) {
    if (offset != 0 || origin != Descriptor.Origin.CURRENT) {
      clear();
      // What was held back belongs to the old position, and is dropped.
      callIfPresent("flush");
      endIsNext = false;
      untransformed = new byte[0];
      transformed = ByteBuffer.allocate(0);
    }
    return below.seek(offset, origin);
  }

  @Override
  public void truncate(long length) {
    below.truncate(length);
  }

  private void finish() {
    try {
      drain();
      flush();
    } finally {
      handler.call("finalize");
    }
  }

  @Override
  public void close() {
    try {
      finish();
    } finally {
      below.close();
    }
  }

  @Override
  public @Nullable Descriptor descriptor(Direction side) {
    return below.descriptor(side);
  }

  @Override
  public boolean isReady(Direction side) {
    boolean holdsInput = endIsNext || transformed.hasRemaining() || untransformed.length > 0;
    return (side == Direction.READ && holdsInput) || below.isReady(side);
  }

  @Override
  public void watch(Set<Direction> sides) {
    below.watch(sides);
  }

  @Override
  public void setBlocking(boolean blocking) {
    below.setBlocking(blocking);
  }

  @Override
  public TclDict options() {
    return below.options();
  }

  @Override
  public @Nullable Value option(String name) {
    return below.option(name);
  }

  @Override
  public boolean setOption(String name, Value value) {
    return below.setOption(name, value);
  }

  @Override
  public List<ChildProcess> processes() {
    return below.processes();
  }
}
