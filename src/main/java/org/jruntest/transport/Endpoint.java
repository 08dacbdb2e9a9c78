package org.jruntest.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A TCP port of a host. */
public record Endpoint(String host, int port) {
  private static final int LAST_PORT = 65535;

  /**
   * Reads {@code HOST:PORT}, {@code [ADDRESS]:PORT}, or either part; the other one is this one's.
   */
  public Endpoint with(String text) throws IOException {
    if (text.matches("[0-9]+")) {
      return new Endpoint(host, parsePort(text));
    }
    int colon = text.lastIndexOf(':');
    boolean hasPort = colon >= 0 && (colon == text.indexOf(':') || text.startsWith("]", colon - 1));
    String name = (hasPort ? text.substring(0, colon) : text).replaceAll("^\\[|]$", "");
    return new Endpoint(
        name.isEmpty() ? host : name, hasPort ? parsePort(text.substring(colon + 1)) : port);
  }

  public static int parsePort(String text) throws IOException {
    int port = text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
    if (port < 1 || port > LAST_PORT) {
      throw new IOException("\"" + text + "\" is not a port number");
    }
    return port;
  }

  public InetAddress address() throws UnknownHostException {
    return InetAddress.getByName(host);
  }

  /** A try at one address. */
  @FunctionalInterface
  public interface Dial {
    void to(InetSocketAddress address, int millis) throws IOException;
  }

  /** Tries each of the host's addresses, since a server may listen on only one of them. */
  public void dial(TimeLimit limit, Dial dial) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(host);
    for (int i = 0; ; i++) {
      int left = addresses.length - i;
      try {
        dial.to(new InetSocketAddress(addresses[i], port), Math.max(1, limit.millis() / left));
        return;
      } catch (SocketException | SocketTimeoutException e) {
        if (left == 1) {
          throw e;
        }
      }
    }
  }

  /** A connection to the first of the host's addresses that takes one. */
  public Socket connect(TimeLimit limit) throws IOException {
    List<Socket> tried = new ArrayList<>();
    dial(
        limit,
        (address, millis) -> {
          Socket socket = new Socket();
          tried.add(socket);
          try {
            socket.connect(address, millis);
          } catch (IOException e) {
            socket.close();
            throw e;
          }
        });
    return tried.get(tried.size() - 1);
  }

  /** Says in plain words why this port could not be reached. */
  public IOException failure(Exception problem) {
    Throwable cause = problem;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof RuntimeException) {
      return new IOException(this + ": the connection failed", problem);
    }
    String reason = cause instanceof UnknownHostException ? "unknown host" : cause.getMessage();
    return new IOException(this + ": " + Objects.toString(reason, cause.toString()), problem);
  }

  @Override
  public String toString() {
    return host + " port " + port;
  }
}
