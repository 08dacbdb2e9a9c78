package org.jruntest.board.connection;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jruntest.transport.Background;

/**
 * Relays connections on loopback. When a file holds a number, it lets so many packets pass, deletes
 * the file and drops that connection.
 */
final class CuttingProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final Path order;
  private int passed;

  CuttingProxy(int serverPort, Path order) throws IOException {
    this.order = order;
    Background.start(
        "proxy",
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort);
            Background.start("proxy", () -> relay(client, server, true));
            Background.start("proxy", () -> relay(server, client, false));
          }
        });
  }

  private void relay(Socket from, Socket to, boolean counts) throws IOException {
    try (from;
        to) {
      to.setTcpNoDelay(true);
      byte[] packet = new byte[8192];
      for (int size; (size = from.getInputStream().read(packet)) > 0 && !(counts && cutsNow()); ) {
        to.getOutputStream().write(packet, 0, size);
      }
    }
  }

  private synchronized boolean cutsNow() throws IOException {
    if (!Files.exists(order) || passed++ < Integer.parseInt(Files.readString(order).strip())) {
      return false;
    }
    passed = 0;
    Files.delete(order);
    return true;
  }

  int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
  }
}
