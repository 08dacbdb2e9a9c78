package org.jruntest.tcl.io.channel;

import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Where a channel's bytes come from and go to. Failures throw {@link PosixException}. */
public interface Device {
  /** Returns the count read, 0 at the end, or {@link Descriptor#WOULD_BLOCK}. */
  int read(byte[] buffer, int offset, int length);

  /** Returns the count taken, or {@link Descriptor#WOULD_BLOCK}. */
  int write(byte[] bytes, int offset, int length);

  void close();

  /** Closes one side of a device that has both. */
  default void close(Direction side) {
    throw new PosixException(Errno.EINVAL);
  }

  /** What can be polled, or given to a child, for the side. */
  default @Nullable Descriptor descriptor(Direction side) {
    return null;
  }

  /** Whether the side is ready in a way that polling its descriptor would not show. */
  default boolean isReady(Direction side) {
    return descriptor(side) == null;
  }

  /** Waits until the side is ready; false if the device has no way to wait. */
  default boolean await(Direction side) {
    Descriptor descriptor = descriptor(side);
    if (descriptor == null) {
      return false;
    }
    Poll poll = new Poll();
    poll.add(descriptor, side.pollEvents());
    return poll.await(Deadline.NEVER);
  }

  /** Learns which sides have handlers waiting. */
  default void watch(Set<Direction> sides) {}

  default void setBlocking(boolean blocking) {}

  /** Moves the position, and returns the new one. */
  default long seek(long offset, Descriptor.Origin origin) {
    throw new PosixException(Errno.EINVAL);
  }

  default void truncate(long length) {
    throw new PosixException(Errno.EINVAL);
  }

  /** The device's own options, as {@code fconfigure} lists them. */
  default TclDict options() {
    return TclDict.EMPTY;
  }

  /** The value of one of the device's own options; null if there is no such option. */
  default @Nullable Value option(String name) {
    return options().get(name);
  }

  /** Sets one of the device's own options; false if there is no such option. */
  default boolean setOption(String name, Value value) {
    return false;
  }

  /** The line end that "auto" means for output. */
  default Translation nativeTranslation() {
    return Translation.LF;
  }

  /** The processes behind the device. */
  default List<ChildProcess> processes() {
    return List.of();
  }
}
