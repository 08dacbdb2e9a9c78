package org.jruntest.tcl.io.channel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.io.system.SystemEncoding;

/**
 * A Tcl channel. Failures of its device throw {@link PosixException}, to which a command adds what
 * it was doing.
 */
public final class Channel {
  private static final int DEFAULT_BUFFER_SIZE = 4096;
  private static final int LARGEST_BUFFER_SIZE = 1 << 20;

  private final String name;
  private final EventLoop loop;
  private final Set<Direction> sides;
  private final ChannelInput input = new ChannelInput(this);
  private final ChannelOutput output;
  private final List<Watcher> watchers = new ArrayList<>();
  private final List<Runnable> closeHooks = new ArrayList<>();
  private Device device;
  private Encoding encoding;
  private int bufferSize = DEFAULT_BUFFER_SIZE;
  private boolean blocking = true;

  /** How many interpreters have the channel in their tables. */
  int owners;

  Channel(Interp interp, String name, Device device, Set<Direction> sides) {
    this.name = name;
    this.device = device;
    this.sides = new HashSet<>(sides);
    loop = EventLoop.of(interp);
    encoding = SystemEncoding.of(interp).get();
    output = new ChannelOutput(this, device.nativeTranslation());
  }

  public String name() {
    return name;
  }

  public Device device() {
    return device;
  }

  /** Puts another device under the channel, after flushing to the old one, which stays open. */
  public void replaceDevice(Device replacement) {
    output.flush();
    device = replacement;
  }

  /** Whether the side is open. */
  public boolean can(Direction side) {
    return sides.contains(side);
  }

  public boolean isOpen() {
    return owners > 0;
  }

  public ChannelInput input() {
    return input;
  }

  public ChannelOutput output() {
    return output;
  }

  public Encoding encoding() {
    return encoding;
  }

  public void setEncoding(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Lets bytes through unchanged in both directions. */
  public void makeBinary() {
    encoding = Encoding.BINARY;
    input.setTranslation(Translation.LF);
    input.setEofChar('\0');
    output.setTranslation(Translation.LF);
    output.setEofChar('\0');
  }

  public int bufferSize() {
    return bufferSize;
  }

  /** Sets the size, or the nearest that is allowed. */
  public void setBufferSize(int size) {
    bufferSize = Math.max(1, Math.min(size, LARGEST_BUFFER_SIZE));
  }

  public boolean isBlocking() {
    return blocking;
  }

  public void setBlocking(boolean blocking) {
    if (blocking != this.blocking) {
      device.setBlocking(blocking);
      this.blocking = blocking;
    }
  }

  public void seek(long offset, Descriptor.Origin origin) {
    flushFully();
    device.seek(origin == Descriptor.Origin.CURRENT ? offset - input.buffered() : offset, origin);
    input.reset();
  }

  /** The position, or -1 if the device has none. */
  public long tell() {
    try {
      return device.seek(0, Descriptor.Origin.CURRENT) - input.buffered() + output.buffered();
    } catch (PosixException e) {
      return -1;
    }
  }

  public void truncate(long length) {
    if (!can(Direction.WRITE)) {
      throw new PosixException(Errno.EINVAL);
    }
    prepareToWrite();
    flushFully();
    device.truncate(length);
  }

  private void flushFully() {
    boolean wasBlocking = blocking;
    blocking = true;
    try {
      output.flush();
    } finally {
      blocking = wasBlocking;
    }
  }

  /** Both sides of a file share one position, so what was written must reach it first. */
  void prepareToRead() {
    if (output.buffered() > 0 && tell() >= 0) {
      flushFully();
    }
  }

  /** Both sides of a file share one position, so what was read ahead must be given back. */
  void prepareToWrite() {
    if (input.buffered() > 0 && tell() >= 0) {
      seek(0, Descriptor.Origin.CURRENT);
    }
  }

  /** Waits for a device that would block, if the channel should; tells whether it has waited. */
  boolean awaitIfBlocking(Direction side) {
    return blocking && device.await(side);
  }

  /** Has the event loop call the handler whenever the side can be used without blocking. */
  public Registration watch(Direction side, Runnable handler) {
    if (side == Direction.READ) {
      return watchDevice(side, handler);
    }
    return watchDevice(
        side,
        () -> {
          if (!output.isFlushingInBackground()) {
            handler.run();
          }
        });
  }

  Registration watchDevice(Direction side, Runnable handler) {
    Watcher watcher = new Watcher(side, handler);
    watchers.add(watcher);
    tellDeviceOfWatchers();
    return watcher;
  }

  private final class Watcher implements Registration {
    final Direction side;
    final Runnable handler;
    final Registration inLoop;

    Watcher(Direction side, Runnable handler) {
      this.side = side;
      this.handler = handler;
      inLoop = loop.watch(device.descriptor(side), side.pollEvents(), () -> isReady(side), handler);
    }

    @Override
    public void cancel() {
      if (watchers.remove(this)) {
        inLoop.cancel();
        tellDeviceOfWatchers();
      }
    }
  }

  private void tellDeviceOfWatchers() {
    Set<Direction> watched = new HashSet<>();
    for (Watcher watcher : watchers) {
      watched.add(watcher.side);
    }
    device.watch(watched);
  }

  /** Calls the handlers that wait for the sides now, for a device that cannot be polled. */
  public void announce(Set<Direction> readySides) {
    for (Watcher watcher : List.copyOf(watchers)) {
      if (readySides.contains(watcher.side) && watchers.contains(watcher)) {
        watcher.handler.run();
      }
    }
  }

  private boolean isReady(Direction side) {
    return (side == Direction.READ && input.isReady()) || device.isReady(side);
  }

  /** Adds what runs when the channel is closed, before its device is. */
  public void onClose(Runnable hook) {
    closeHooks.add(hook);
  }

  public void removeCloseHook(Runnable hook) {
    closeHooks.remove(hook);
  }

  /** Closes one side of a channel that has both. */
  public void close(Direction side) {
    if (side == Direction.READ) {
      device.close(side);
      input.reset();
    } else {
      output.finish(() -> device.close(side));
    }
    sides.remove(side);
  }

  void close() {
    while (!closeHooks.isEmpty()) {
      closeHooks.remove(0).run();
    }
    output.finish(() -> device.close());
  }
}
