package org.jruntest.transport.ssh;

import com.jcraft.jsch.SocketFactory;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import org.jruntest.posix.Deadline;
import org.jruntest.transport.Background;
import org.jruntest.transport.TimeLimit;

/**
 * The socket under an ssh connection. While a write to a dead board is stuck, the library can
 * neither send its keep-alive nor disconnect, so the socket is closed from here.
 */
final class SshSocket implements SocketFactory, AutoCloseable {
  private final Socket socket = new Socket();
  private final TimeLimit connectLimit;

  /** When the write that is under way counts as stuck. */
  private volatile Deadline stuck = Deadline.NEVER;

  SshSocket(TimeLimit connectLimit) {
    this.connectLimit = connectLimit;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    socket.connect(new InetSocketAddress(host, port), connectLimit.millis());
    socket.setTcpNoDelay(true);
    return socket;
  }

  /** A read times out whenever a keep-alive is due. */
  @Override
  public InputStream getInputStream(Socket connected) throws IOException {
    return new FilterInputStream(connected.getInputStream()) {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        try {
          return in.read(target, offset, length);
        } catch (SocketTimeoutException e) {
          if (stuck.hasPassed()) {
            close();
          }
          throw e;
        }
      }
    };
  }

  @Override
  public OutputStream getOutputStream(Socket connected) throws IOException {
    return new FilterOutputStream(connected.getOutputStream()) {
      @Override
      public void write(byte[] source, int offset, int length) throws IOException {
        stuck = Deadline.afterMillis(connected.getSoTimeout() / 2);
        out.write(source, offset, length);
        stuck = Deadline.NEVER;
      }
    };
  }

  @Override
  public void close() {
    Background.quietly(socket::close);
  }
}
