package org.jruntest.transport;

import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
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

  /** Says in plain words why this port could not be reached. */
  public IOException failure(Exception problem) {
    Throwable cause = problem;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String reason = cause instanceof UnknownHostException ? "unknown host" : cause.getMessage();
    return new IOException(this + ": " + Objects.toString(reason, cause.toString()), problem);
  }

  @Override
  public String toString() {
    return host + " port " + port;
  }
}
