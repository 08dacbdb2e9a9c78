package org.jruntest.expect.spawn;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jruntest.expect.pattern.MatchBuffer;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.encoding.StreamDecoder;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** What a spawn id stands for. It lives until it has been both closed and waited for. */
public final class Spawned {
  private static final int READ_SIZE = 4096;
  private static final int SEVEN_BITS = 0x7f;

  private final Channel channel;
  private final int[] settings;
  private final MatchBuffer buffer;
  private final StreamDecoder decoder = new StreamDecoder();
  private final LineEnds lineEnds = new LineEnds();
  private final ReadStyle readStyle;
  private final byte[] chunk = new byte[READ_SIZE];

  /** Text that has been read, and for which the buffer had no room. */
  private String held = "";

  private boolean atEnd;
  private boolean cameShort;
  private @Nullable ChildProcess child;
  private Supplier<ExitStatus> ending = () -> ExitStatus.exited(0);
  private @Nullable Descriptor slave;
  private boolean waited;
  private @Nullable ExitStatus reported;
  private int formerPid;

  /** How many commands are waiting for this output; the background leaves it to them. */
  private int readers;

  Spawned(Channel channel, int[] settings, ReadStyle readStyle) {
    this.readStyle = readStyle;
    this.channel = channel;
    this.settings = settings;
    buffer = new MatchBuffer(get(SpawnSetting.MATCH_MAX));
  }

  public String id() {
    return channel.name();
  }

  public Channel channel() {
    return channel;
  }

  /** The descriptor under the channel; it is an error if there is none. */
  public Descriptor descriptor() {
    Descriptor descriptor = channel.device().descriptor(Direction.READ);
    if (descriptor == null) {
      descriptor = channel.device().descriptor(Direction.WRITE);
    }
    if (descriptor == null) {
      throw TclException.error("spawn id " + id() + " has no file descriptor");
    }
    return descriptor;
  }

  public MatchBuffer buffer() {
    return buffer;
  }

  public boolean isOpen() {
    return channel.isOpen();
  }

  public int get(SpawnSetting setting) {
    return settings[setting.ordinal()];
  }

  void set(SpawnSetting setting, int value) {
    settings[setting.ordinal()] = value;
    if (setting == SpawnSetting.MATCH_MAX) {
      buffer.setMatchMax(value);
    }
  }

  @Nullable ChildProcess child() {
    return child;
  }

  void setChild(ChildProcess child) {
    this.child = child;
  }

  /** The process id, or 0 if there is no process. */
  int pid() {
    return child == null ? formerPid : child.pid();
  }

  /** Stands for a program that another interpreter ran. */
  void setEnded(int pid, ExitStatus status) {
    formerPid = pid;
    ending = () -> status;
  }

  /** The status, if the program has ended; else null. */
  @Nullable ExitStatus statusBy(Deadline deadline) {
    if (child == null) {
      return formerPid == 0 ? null : ending.get();
    }
    return child.peek(deadline);
  }

  /** As above, at once; a child that has ended is reaped. */
  @Nullable ExitStatus tryWait() {
    return child == null ? statusBy(Deadline.afterMillis(0)) : child.tryWait();
  }

  /** Sets how to wait for the status of something that is not our child. */
  void setEnding(Supplier<ExitStatus> ending) {
    this.ending = ending;
  }

  /** Waits for the end. The interpreter's interrupts run meanwhile, but no events. */
  private ExitStatus awaitEnd(EventLoop loop) {
    return child == null ? ending.get() : loop.awaitEnd(child);
  }

  /** What {@code wait} gives. The first answer stands, even if it was given without waiting. */
  ExitStatus report(EventLoop loop, boolean patient) {
    if (reported == null) {
      reported = patient ? awaitEnd(loop) : ExitStatus.exited(0);
    }
    return reported;
  }

  boolean isWaited() {
    return waited;
  }

  void markWaited() {
    waited = true;
  }

  void setSlave(Descriptor slave) {
    this.slave = slave;
  }

  /** Closes the slave of {@code spawn -pty}, and tells whether it was open. */
  boolean closeSlave() {
    Descriptor closing = slave;
    slave = null;
    if (closing != null) {
      closing.close();
    }
    return closing != null;
  }

  public boolean hasReader() {
    return readers > 0;
  }

  public void countReaders(int change) {
    readers += change;
  }

  /** Has the event loop call the handler whenever {@link #read} would not block. */
  public Registration watch(EventLoop loop, Runnable handler) {
    Device device = channel.device();
    return loop.watch(device.descriptor(Direction.READ), Poll.READABLE, this::isReady, handler);
  }

  /**
   * Returns at most so many characters of output, perhaps none, or null at the end.
   *
   * @param raw gets the bytes before they are decoded
   */
  public @Nullable String read(int most, @Nullable Consumer<byte[]> raw) {
    if (held.isEmpty()) {
      String decoded = decodeMore(raw);
      held = lineEnds.translate(decoded, channel.input().translation(), atEnd);
      if (held.isEmpty() && atEnd) {
        return null;
      }
    }
    int count = Math.min(most, held.length());
    String text = held.substring(0, count);
    held = held.substring(count);
    return text;
  }

  /**
   * As {@link #read}, but goes on while more is waiting, until a read of the device comes short.
   */
  public @Nullable String readWaiting(int most) {
    cameShort = false;
    String first = read(most, null);
    if (first == null || cameShort) {
      return first;
    }
    StringBuilder text = new StringBuilder(first);
    while (text.length() < most && !cameShort && hasOutputWaiting()) {
      text.append(Objects.requireNonNullElse(read(most - text.length(), null), ""));
    }
    return text.toString();
  }

  private boolean hasOutputWaiting() {
    Descriptor source = channel.device().descriptor(Direction.READ);
    return !atEnd && (isReady() || (source != null && ReadStyle.hasInput(source)));
  }

  /** Whether there is output that polling the descriptor would not show. */
  private boolean isReady() {
    return !held.isEmpty()
        || channel.input().buffered() > 0
        || channel.device().isReady(Direction.READ);
  }

  private String decodeMore(@Nullable Consumer<byte[]> raw) {
    byte[] bytes = channel.input().buffered() > 0 ? channel.input().drain() : readDevice();
    if (atEnd) {
      return decoder.finish(channel.encoding());
    }
    if (raw != null) {
      raw.accept(bytes);
    }
    if (get(SpawnSetting.PARITY) == 0) {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] &= SEVEN_BITS;
      }
    }
    return decoder.decode(channel.encoding(), bytes, bytes.length);
  }

  private byte[] readDevice() {
    int count;
    try {
      count = readStyle.read(channel.device(), chunk);
    } catch (PosixException connectionLost) {
      count = 0;
    }
    atEnd = count == 0;
    cameShort = count < chunk.length;
    return Arrays.copyOf(chunk, Math.max(count, 0));
  }

  /** Gives up on text that the program has not taken, which would put off the close for ever. */
  void dropUnsent() {
    Device device = channel.device();
    try {
      if (channel.output().buffered() > 0) {
        channel.replaceDevice(new BorrowedDevice(null, null, device::close));
      }
    } catch (PosixException programIsGone) {
      // The failed write has dropped the text.
    }
  }

  /** The text as patterns see it. */
  public String filter(String text) {
    return get(SpawnSetting.REMOVE_NULLS) == 0 ? text : text.replace("\0", "");
  }

  /** Sends text. What the program isn't ready for is queued, and goes while we wait for output. */
  public void write(String text) {
    channel.output().write(text);
  }
}
