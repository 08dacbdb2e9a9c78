package org.jruntest.transport.ssh;

import com.jcraft.jsch.Channel;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.Session;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Signal;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.TimeLimit;

/** A command or a login shell on an ssh connection. */
final class SshConsole extends Console {
  /** What the ssh program exits with if it learns no status. */
  private static final int NO_STATUS = 255;

  private final Channel channel;
  private volatile boolean hungUp;
  private final OutputStream output;
  private final CountDownLatch closed = new CountDownLatch(1);

  SshConsole(Channel channel, TimeLimit limit) throws IOException, JSchException {
    this.channel = channel;
    channel.setOutputStream(inbox());
    channel.setExtOutputStream(new Errors());
    output = channel.getOutputStream();
    connect(channel, limit);
  }

  /**
   * The library's own limit leaves out its writes and sftp's greeting, and outlasts the session.
   */
  static void connect(Channel channel, TimeLimit limit) throws IOException, JSchException {
    Session session = channel.getSession();
    Background.within(
        limit,
        () -> {
          try {
            channel.connect(limit.millis());
          } catch (JSchException e) {
            throw new IOException(
                session.isConnected() ? "the server starts no command" : "the connection was lost");
          }
        },
        session::isConnected);
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public int exitStatus() {
    try {
      while (!closed.await(1, TimeUnit.SECONDS) && channel.isConnected()) {
        // A channel that went down while it was being opened never closes its streams.
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Signal signal = channel.getExitSignal() == null ? null : Signal.parse(channel.getExitSignal());
    if (signal != null) {
      return ExitStatus.killedBy(signal).shellCode();
    }
    return channel.getExitStatus() < 0 ? NO_STATUS : channel.getExitStatus();
  }

  @Override
  public boolean wasLost() {
    return !hungUp && channel.getExitStatus() < 0 && channel.getExitSignal() == null;
  }

  /** The status follows the end of the output, and would be lost if we hung up in between. */
  @Override
  protected void disconnect() {
    if (channel.isConnected()) {
      hungUp = true;
    }
    try {
      if (channel.isEOF() && closed.await(1, TimeUnit.SECONDS)) {
        return;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Background.briefly(channel::disconnect);
    closed.countDown();
  }

  /** The library closes this stream last, when the channel is over. */
  private final class Errors extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      inbox().write(value);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      inbox().write(source, offset, length);
    }

    @Override
    public void close() {
      closed.countDown();
    }
  }
}
