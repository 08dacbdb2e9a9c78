package org.jruntest.transport.network;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.net.DefaultSocketFactory;
import org.apache.commons.net.bsd.RCommandClient;
import org.apache.commons.net.bsd.RLoginClient;
import org.jruntest.transport.Console;
import org.jruntest.transport.CookedConsole;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.Launcher;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.shell.PrintfText;
import org.jruntest.transport.shell.ShellWords;

/** The rsh and rlogin protocols, whose servers trust only a client on a privileged port. */
public final class BsdClient implements Launcher {
  public static final int RSH_PORT = 514;
  public static final int RLOGIN_PORT = 513;

  private static final int CONNECT_SECONDS = 20;
  private static final int TERMINAL_SPEED = 38400;

  /** The first thing said on a connection. */
  @FunctionalInterface
  private interface Request {
    void send(RLoginClient client) throws IOException;
  }

  private final Endpoint endpoint;
  private final String localUser = System.getProperty("user.name");
  private final String remoteUser;

  /**
   * Describes a server.
   *
   * @param user empty for the same name as here
   */
  public BsdClient(Endpoint endpoint, String user) {
    this.endpoint = endpoint;
    this.remoteUser = user.isEmpty() ? localUser : user;
  }

  /** Whether this process may use a privileged port. */
  public static boolean isPermitted() {
    for (int port = RCommandClient.MAX_CLIENT_PORT;
        port >= RCommandClient.MIN_CLIENT_PORT;
        port--) {
      try (Socket socket = reusableSocket()) {
        socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
        return true;
      } catch (IOException inUseOrForbidden) {
        // The message tells which, but only in the user's language.
      }
    }
    return false;
  }

  /** There are only 512 such ports, so those that have just been closed must serve again. */
  private static Socket reusableSocket() throws IOException {
    Socket socket = new Socket();
    socket.setReuseAddress(true);
    return socket;
  }

  @Override
  public Console launch(String command, TimeLimit limit) throws IOException {
    // The library encodes with the JVM's default, which may be ASCII.
    String text = isAscii(command) ? command : inAscii(command);
    return open(client -> client.rcommand(localUser, remoteUser, text), limit);
  }

  private static boolean isAscii(String text) {
    return StandardCharsets.US_ASCII.newEncoder().canEncode(text);
  }

  private static String inAscii(String command) {
    List<String> pieces = PrintfText.pieces(command.getBytes(StandardCharsets.UTF_8));
    return "exec sh -c " + ShellWords.quote("eval \"$(printf " + String.join("", pieces) + ")\"");
  }

  /** Starts a command as if on a terminal, which rsh itself does not give it. */
  public Console spawn(String command, TimeLimit limit) throws IOException {
    return new CookedConsole(launch("sh -c " + ShellWords.quote(command), limit));
  }

  /** Starts a session with rlogin. */
  public Console logIn(TimeLimit limit) throws IOException {
    return open(client -> client.rlogin(localUser, remoteUser, "dumb", TERMINAL_SPEED), limit);
  }

  private Console open(Request request, TimeLimit limit) throws IOException {
    Client client = new Client();
    try {
      client.setConnectTimeout(limit.atMost(CONNECT_SECONDS).millis());
      client.setDefaultTimeout(limit.atMost(CONNECT_SECONDS).millis());
      connect(client);
      request.send(client);
      return new TcpConsole(client.socket());
    } catch (IOException e) {
      client.disconnect();
      throw endpoint.failure(e);
    }
  }

  /** The library's own search for a port would take a refused connection for a port in use. */
  private void connect(Client client) throws IOException {
    InetAddress address = endpoint.address();
    InetAddress anyLocal = new InetSocketAddress(0).getAddress();
    for (int port = RCommandClient.MAX_CLIENT_PORT; ; port--) {
      try {
        client.connect(address, endpoint.port(), anyLocal, port);
        return;
      } catch (BindException e) {
        client.disconnect();
        if (port == RCommandClient.MIN_CLIENT_PORT) {
          throw new IOException("no privileged port can be had: " + e.getMessage());
        }
      }
    }
  }

  private static final class Client extends RLoginClient {
    Client() {
      setSocketFactory(
          new DefaultSocketFactory() {
            @Override
            public Socket createSocket() throws IOException {
              return reusableSocket();
            }
          });
    }

    Socket socket() {
      return _socket_;
    }
  }
}
