package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A two-way stream of bytes to a board: a terminal line, or one command's input and output. */
public abstract class Console implements AutoCloseable {
  private final Inbox inbox = new Inbox();

  public Console() {}

  public final Inbox inbox() {
    return inbox;
  }

  /** What the board writes, except what a login or a {@link ConsoleShell} takes. */
  public final InputStream input() {
    return inbox.stream();
  }

  /** What the board reads. It must be flushed. */
  public abstract OutputStream output();

  /** Ends the connection. It may be called twice. */
  protected abstract void disconnect();

  /** Whether the board can still write. */
  public final boolean isOpen() {
    return !inbox.hasEnded();
  }

  /** The status of the command behind this console. It may wait for that, unless this is closed. */
  public int exitStatus() {
    return 0;
  }

  /** Makes all bytes pass unchanged, where they do not already. Returns whether they do. */
  public boolean enterBinaryMode(TimeLimit limit) throws IOException {
    return true;
  }

  /** Whether the {@link #exitStatus} is made up, since the board went away before it gave one. */
  public boolean wasLost() {
    return false;
  }

  /** Tells the command that its input is complete. */
  public void endInput() throws IOException {
    output().close();
  }

  public final void send(String text) throws IOException {
    output().write(text.getBytes(StandardCharsets.UTF_8));
    output().flush();
  }

  /** Sends keys to a terminal: unlike {@link #send}, with no protocol's idea of a line's end. */
  public void type(String keys) throws IOException {
    send(keys);
  }

  /** As {@link #type}, where the board may have stopped reading. Close this if it fails. */
  public final void type(String keys, TimeLimit limit) throws IOException {
    Background.within(limit, () -> type(keys));
  }

  @Override
  public final void close() {
    inbox.close();
    disconnect();
  }
}
