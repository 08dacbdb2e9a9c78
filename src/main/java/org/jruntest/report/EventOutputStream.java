package org.jruntest.report;

import java.io.OutputStream;
import java.util.Arrays;

/** A stream whose bytes become {@link Event.Text} for one destination as they are written. */
public final class EventOutputStream extends OutputStream {
  private final Listener listener;
  private final Destination destination;

  public EventOutputStream(Listener listener, Destination destination) {
    this.listener = listener;
    this.destination = destination;
  }

  @Override
  public void write(int value) {
    listener.on(new Event.Text(destination, new byte[] {(byte) value}));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    listener.on(new Event.Text(destination, Arrays.copyOfRange(bytes, offset, offset + length)));
  }
}
