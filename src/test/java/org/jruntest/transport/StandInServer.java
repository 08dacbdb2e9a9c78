package org.jruntest.transport;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Small servers on loopback that put a {@link StandInShell} behind a protocol. */
public final class StandInServer implements AutoCloseable {
  private static final int IAC = 255;
  private static final int WILL = 251;
  private static final int DO = 253;
  private static final int FIRST_UNPRIVILEGED_PORT = 1024;

  /** Greets a client, and starts what it is to talk to. */
  @FunctionalInterface
  private interface Greeting {
    Console start(Socket client) throws IOException;
  }

  private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
  private final List<Console> programs = new CopyOnWriteArrayList<>();

  private StandInServer(Greeting greeting, boolean speaksTelnet) throws IOException {
    Background.start(
        "stand-in",
        () -> {
          while (!listener.isClosed()) {
            Socket client = listener.accept();
            Background.start("stand-in", () -> serve(client, greeting, speaksTelnet));
          }
        });
  }

  /** A bare port whose shell has no terminal. */
  public static StandInServer netdata(StandInShell shell) throws IOException {
    return new StandInServer(client -> shell.onPipes("exec sh -i"), false);
  }

  /** Asks for a login, and agrees to every option. */
  public static StandInServer telnet(StandInShell shell) throws IOException {
    return new StandInServer(client -> shell.onTerminal(StandInShell.LOGIN), true);
  }

  public static StandInServer rsh(StandInShell shell) throws IOException {
    return new StandInServer(client -> shell.onPipes(bsdRequest(client)), false);
  }

  public static StandInServer rlogin(StandInShell shell) throws IOException {
    return new StandInServer(
        client -> shell.onTerminal("TERM=" + bsdRequest(client) + " exec sh -i"), false);
  }

  /** Both protocols send four texts, the last of which is the command or the terminal's type. */
  private static String bsdRequest(Socket client) throws IOException {
    if (client.getPort() >= FIRST_UNPRIVILEGED_PORT) {
      throw new IOException("not from a privileged port");
    }
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    for (int i = 0; i < 4; i++) {
      text.reset();
      for (int next; (next = client.getInputStream().read()) > 0; ) {
        text.write(next);
      }
    }
    client.getOutputStream().write(0);
    return text.toString(StandardCharsets.UTF_8);
  }

  private void serve(Socket client, Greeting greeting, boolean speaksTelnet) throws IOException {
    try (client;
        Console program = greeting.start(client)) {
      programs.add(program);
      client.setTcpNoDelay(true);
      InputStream input = speaksTelnet ? new TelnetInput(client) : client.getInputStream();
      StandInShell.relay(program, input, client.getOutputStream());
    }
  }

  public int port() {
    return listener.getLocalPort();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    programs.forEach(Console::close);
  }

  /** Answers negotiations, and drops what follows a carriage return. */
  private static final class TelnetInput extends ChunkedInput {
    private final InputStream input;
    private final OutputStream answers;
    private int previous;

    TelnetInput(Socket client) throws IOException {
      input = new BufferedInputStream(client.getInputStream());
      answers = client.getOutputStream();
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int next = input.read();
      boolean padding = previous == '\r' && (next == 0 || next == '\n');
      previous = next;
      if (next == IAC) {
        int verb = input.read() == WILL ? DO : WILL;
        answers.write(new byte[] {(byte) IAC, (byte) verb, (byte) input.read()});
      }
      if (next == IAC || padding) {
        return read(target, offset, length);
      }
      target[offset] = (byte) next;
      return next < 0 ? -1 : 1;
    }
  }
}
