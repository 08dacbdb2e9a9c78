package org.jruntest.expect.spawn;

import java.io.IOException;
import org.jruntest.expect.log.DescriptorStream;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.channel.DescriptorDevice;

/** Puts a socket pair between a spawn id and Java streams, so that the id can be polled. */
final class ConnectionDevice extends DescriptorDevice {
  private static final int CHUNK_SIZE = 8192;
  private static final int FLUSH_MILLIS = 1000;

  private final Connection connection;
  private final Thread sender;

  ConnectionDevice(Connection connection) {
    this(connection, Descriptor.socketPair());
  }

  private ConnectionDevice(Connection connection, Descriptor.Pair ends) {
    super(ends.reader());
    this.connection = connection;
    // Each thread closes a descriptor of its own, so neither can use a number that was reassigned.
    Descriptor copy = ends.writer().duplicate();
    start("receive", () -> receive(connection, ends.writer()));
    sender = start("send", () -> send(copy, connection));
  }

  private static Thread start(String name, Runnable work) {
    Thread thread = new Thread(work, "spawn id: " + name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void receive(Connection connection, Descriptor socket) {
    try (socket) {
      try {
        connection.input().transferTo(new DescriptorStream(socket));
      } finally {
        socket.shutdownOutput();
      }
    } catch (IOException | PosixException eitherSideIsGone) {
      // The script sees the end of the output.
    }
  }

  private static void send(Descriptor socket, Connection connection) {
    byte[] chunk = new byte[CHUNK_SIZE];
    try (socket) {
      for (int count; (count = socket.read(chunk, 0, chunk.length)) > 0; ) {
        connection.output().write(chunk, 0, count);
        connection.output().flush();
      }
    } catch (IOException | PosixException eitherSideIsGone) {
      // What is sent to a lost connection is dropped, as it is for a program that has ended.
    }
  }

  /** Gives the text that was sent last a moment to leave. */
  @Override
  public void close() {
    super.close();
    try {
      sender.join(FLUSH_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      connection.close();
    }
  }
}
