package org.jruntest.expect.spawn;

import java.nio.ByteBuffer;
import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jspecify.annotations.Nullable;

/** Lets a spawn id read and write through the device of another channel. */
final class BorrowedDevice implements Device {
  private final @Nullable Channel source;
  private final @Nullable Channel target;
  private final Runnable closeAction;

  /** What the source had read ahead. */
  private ByteBuffer early = ByteBuffer.allocate(0);

  /** Without a source the output is at its end; without a target, what is sent is dropped. */
  BorrowedDevice(@Nullable Channel source, @Nullable Channel target, Runnable closeAction) {
    this.source = source;
    this.target = target;
    this.closeAction = closeAction;
  }

  private @Nullable Channel usable(Direction side) {
    Channel channel = side == Direction.READ ? source : target;
    return channel != null && channel.isOpen() && channel.can(side) ? channel : null;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    Channel channel = usable(Direction.READ);
    if (channel != null && !early.hasRemaining()) {
      if (channel.input().buffered() == 0) {
        return channel.device().read(buffer, offset, length);
      }
      early = ByteBuffer.wrap(channel.input().drain());
    }
    int count = Math.min(length, early.remaining());
    early.get(buffer, offset, count);
    return count;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    Channel channel = usable(Direction.WRITE);
    if (channel == null) {
      return length;
    }
    channel.output().flush();
    return channel.device().write(bytes, offset, length);
  }

  @Override
  public @Nullable Descriptor descriptor(Direction side) {
    Channel channel = usable(side);
    return channel == null ? null : channel.device().descriptor(side);
  }

  @Override
  public boolean isReady(Direction side) {
    Channel channel = usable(side);
    return channel == null
        || channel.device().isReady(side)
        || (side == Direction.READ && (early.hasRemaining() || channel.input().buffered() > 0));
  }

  @Override
  public void close() {
    closeAction.run();
  }
}
