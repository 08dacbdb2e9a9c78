package org.jruntest.transport.ssh;

import com.jcraft.jsch.SocketFactory;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import org.jruntest.posix.Deadline;
import org.jruntest.transport.Background;
import org.jruntest.transport.ChunkedInput;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/**
 * The socket under an ssh connection. While a write to a dead board is stuck, the library can
 * neither send its keep-alive nor disconnect, so the socket is closed from here.
 */
final class SshSocket implements SocketFactory, AutoCloseable {
  private static final String GREETING = "SSH-";
  private static final int LONGEST_PREAMBLE = 1024;

  private final Endpoint server;
  private volatile @Nullable Socket socket;
  private volatile boolean closed;
  private volatile boolean failed;
  private volatile boolean timedOut;

  /** What the server has said, up to its greeting. */
  private final StringBuilder preamble = new StringBuilder();

  private final TimeLimit connectLimit;

  /** When the write that is under way counts as stuck. */
  private volatile Deadline stuck = Deadline.NEVER;

  SshSocket(Endpoint server, TimeLimit connectLimit) {
    this.server = server;
    this.connectLimit = connectLimit;
  }

  @Override
  public Socket createSocket(String host, int port) throws IOException {
    Socket made = server.connect(connectLimit);
    socket = made;
    if (closed) {
      made.close();
    }
    made.setTcpNoDelay(true);
    return made;
  }

  /** Whether the server took the connection, and ended it without saying that it speaks ssh. */
  boolean wasTurnedAway() {
    return socket != null && !timedOut && !hasGreeted();
  }

  /** Whether a read has found the connection gone or silent. */
  boolean hasFailed() {
    return failed;
  }

  private boolean hasGreeted() {
    return preamble.length() >= LONGEST_PREAMBLE || preamble.indexOf(GREETING) >= 0;
  }

  /** A read times out whenever a keep-alive is due. */
  @Override
  public InputStream getInputStream(Socket connected) throws IOException {
    InputStream in = connected.getInputStream();
    return new ChunkedInput() {
      private boolean greeted;

      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        try {
          int count = in.read(target, offset, length);
          failed = count < 0;
          if (!greeted && count > 0) {
            preamble.append(new String(target, offset, count, StandardCharsets.ISO_8859_1));
            greeted = hasGreeted();
          }
          return count;
        } catch (IOException e) {
          failed = true;
          timedOut = e instanceof SocketTimeoutException;
          if (stuck.hasPassed()) {
            close();
          }
          throw e;
        }
      }

      @Override
      public void close() throws IOException {
        in.close();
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
    closed = true;
    Socket made = socket;
    if (made != null) {
      Background.quietly(made::close);
    }
  }
}
