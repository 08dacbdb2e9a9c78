package org.jruntest.transport.network;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.TimeLimit;

/** A bare TCP connection, such as a terminal server's port. */
public final class TcpConsole extends Console {
  private final Socket socket;
  private final OutputStream output;

  TcpConsole(Socket socket) throws IOException {
    this.socket = socket;
    socket.setTcpNoDelay(true);
    socket.setKeepAlive(true);
    socket.setSoTimeout(0);
    output = socket.getOutputStream();
    inbox().fillFrom(socket.getInputStream());
  }

  public static Console open(Endpoint endpoint, TimeLimit limit) throws IOException {
    try {
      return new TcpConsole(endpoint.connect(limit));
    } catch (IOException e) {
      throw endpoint.failure(e);
    }
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public void endInput() throws IOException {
    socket.shutdownOutput();
  }

  @Override
  protected void disconnect() {
    Background.quietly(socket::close);
  }
}
