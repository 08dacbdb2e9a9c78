package org.jruntest.transport.network;

import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apache.commons.net.telnet.EchoOptionHandler;
import org.apache.commons.net.telnet.InvalidTelnetOptionException;
import org.apache.commons.net.telnet.SimpleOptionHandler;
import org.apache.commons.net.telnet.SuppressGAOptionHandler;
import org.apache.commons.net.telnet.TelnetClient;
import org.apache.commons.net.telnet.TelnetNotificationHandler;
import org.apache.commons.net.telnet.TelnetOption;
import org.apache.commons.net.telnet.TelnetOptionHandler;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.TimeLimit;

/** A telnet connection, one character at a time and with the board's echo. */
public final class TelnetConsole extends Console {
  public static final int PORT = 23;

  private final Client client = new Client();
  private final Semaphore binaryAnswers = new Semaphore(0);
  private volatile boolean binaryRefused;
  private boolean binaryRequested;
  private final TelnetOutput output = new TelnetOutput(client);

  private TelnetConsole(Endpoint endpoint, TimeLimit limit) throws IOException {
    offer(new EchoOptionHandler(false, false, false, true));
    offer(new SuppressGAOptionHandler(false, false, true, true));
    endpoint.dial(
        limit,
        (address, millis) -> {
          client.setConnectTimeout(millis);
          client.connect(address.getAddress(), address.getPort());
        });
    client.setTcpNoDelay(true);
    client.setKeepAlive(true);

    inbox().fillFrom(client.getInputStream());
  }

  public static Console open(Endpoint endpoint, TimeLimit limit) throws IOException {
    try {
      return new TelnetConsole(endpoint, limit);
    } catch (IOException e) {
      throw endpoint.failure(e);
    }
  }

  private void offer(TelnetOptionHandler option) throws IOException {
    try {
      client.addOptionHandler(option);
    } catch (InvalidTelnetOptionException e) {
      throw new IllegalStateException("each option is offered once", e);
    }
  }

  @Override
  public boolean enterBinaryMode(TimeLimit limit) throws IOException {
    if (!binaryRequested) {
      binaryRequested = true;
      client.registerNotifHandler(this::noteAnswer);
      offer(new SimpleOptionHandler(TelnetOption.BINARY, true, true, true, true));
      try {
        // One answer for each direction.
        if (!binaryAnswers.tryAcquire(2, limit.millis(), TimeUnit.MILLISECONDS)) {
          binaryRefused = true;
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        binaryRefused = true;
      }
    }
    return !binaryRefused;
  }

  private void noteAnswer(int answer, int option) {
    if (option == TelnetOption.BINARY) {
      if (answer == TelnetNotificationHandler.RECEIVED_DONT
          || answer == TelnetNotificationHandler.RECEIVED_WONT) {
        binaryRefused = true;
      }
      binaryAnswers.release();
    }
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  public void type(String keys) throws IOException {
    output.type(keys.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  protected void disconnect() {
    Background.quietly(client::closeSocket);
    Background.briefly(client::disconnect);
  }

  /**
   * The library negotiates and decodes. Its own encoder holds back the second half of a line end.
   */
  private static final class Client extends TelnetClient implements TelnetOutput.Wire {
    Client() {
      super("dumb");
    }

    /** The library's answers to the server are written under the same lock. */
    @Override
    public synchronized void transmit(byte[] bytes) throws IOException {
      OutputStream connection = _output_;
      if (connection == null) {
        throw new IOException("the connection was closed");
      }
      connection.write(bytes);
      connection.flush();
    }

    @Override
    public boolean isBinary() {
      return getLocalOptionState(TelnetOption.BINARY);
    }

    @Override
    public boolean takesKeys() {
      return getRemoteOptionState(TelnetOption.ECHO)
          || getRemoteOptionState(TelnetOption.SUPPRESS_GO_AHEAD);
    }

    /** Ends a write that is stuck, for which the library's own way of closing would wait. */
    void closeSocket() throws IOException {
      Socket socket = _socket_;
      if (socket != null) {
        socket.close();
      }
    }
  }
}
