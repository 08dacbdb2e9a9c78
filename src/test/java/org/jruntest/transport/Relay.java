package org.jruntest.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** Stands between a client and a server on loopback, and fails on demand. */
public final class Relay implements AutoCloseable {
  /** How a connection fails. */
  public enum Fault {
    DROP,
    HANG
  }

  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicInteger toTurnAway = new AtomicInteger();
  private final AtomicInteger pieces = new AtomicInteger();
  private volatile int failingPiece = -1;
  private volatile Fault fault = Fault.DROP;

  public Relay(int serverPort) throws IOException {
    Background.start(
        "relay",
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            if (toTurnAway.getAndDecrement() > 0) {
              client.close();
            } else {
              join(client, new Socket(InetAddress.getLoopbackAddress(), serverPort));
            }
          }
        });
  }

  private void join(Socket client, Socket server) throws IOException {
    sockets.addAll(List.of(client, server));
    client.setTcpNoDelay(true);
    server.setTcpNoDelay(true);
    AtomicBoolean hangs = new AtomicBoolean();
    Background.start("relay", () -> pass(client, server, hangs));
    Background.start("relay", () -> pass(server, client, hangs));
  }

  private void pass(Socket from, Socket to, AtomicBoolean hangs) throws IOException {
    byte[] chunk = new byte[1 << 16];
    try {
      for (int count; (count = from.getInputStream().read(chunk)) > 0 && !hangs.get(); ) {
        if (pieces.getAndIncrement() == failingPiece) {
          hangs.set(fault == Fault.HANG);
          return;
        }
        to.getOutputStream().write(chunk, 0, count);
      }
    } finally {
      if (!hangs.get()) {
        from.close();
        to.close();
      }
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  /** Hangs up on the next connections at once. */
  public void turnAway(int connections) {
    toTurnAway.set(connections);
  }

  /** Fails one connection once that many more pieces have passed; never, if that is negative. */
  public void failAfter(int count, Fault kind) {
    fault = kind;
    pieces.set(0);
    failingPiece = count;
  }

  /** How many pieces have passed in either direction since {@link #failAfter}. */
  public int pieces() {
    return pieces.get();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
