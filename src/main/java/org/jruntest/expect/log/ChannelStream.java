package org.jruntest.expect.log;

import java.io.OutputStream;
import java.util.Arrays;
import org.jruntest.tcl.io.channel.Channel;

/** Writes bytes to a channel at once, unless a script has closed it. */
final class ChannelStream extends OutputStream {
  private final Channel channel;
  private final Runnable closeAction;

  ChannelStream(Channel channel, Runnable closeAction) {
    this.channel = channel;
    this.closeAction = closeAction;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    if (channel.isOpen()) {
      channel.output().write(Arrays.copyOfRange(bytes, offset, offset + length));
      channel.output().flush();
    }
  }

  @Override
  public void close() {
    closeAction.run();
  }
}
