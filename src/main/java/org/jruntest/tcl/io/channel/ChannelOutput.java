package org.jruntest.tcl.io.channel;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** The writing side of a channel. What a non-blocking device won't take goes in the background. */
public final class ChannelOutput {
  private final Channel channel;
  private final ByteQueue buffer = new ByteQueue();
  private Translation translation;
  private Buffering buffering = Buffering.FULL;
  private char eofChar;
  private @Nullable Registration background;
  private @Nullable RuntimeException backgroundFailure;
  private Runnable afterBackground = () -> {};

  ChannelOutput(Channel channel, Translation translation) {
    this.channel = channel;
    this.translation = translation;
  }

  public Translation translation() {
    return translation;
  }

  public void setTranslation(Translation translation) {
    this.translation = translation;
  }

  public Buffering buffering() {
    return buffering;
  }

  public void setBuffering(Buffering buffering) {
    this.buffering = buffering;
  }

  /** The character that is written when the channel is closed, or 0. */
  public char eofChar() {
    return eofChar;
  }

  public void setEofChar(char eofChar) {
    this.eofChar = eofChar;
  }

  /** How many bytes the device has not had yet. */
  public int buffered() {
    return buffer.size();
  }

  boolean isFlushingInBackground() {
    return background != null;
  }

  public void write(String text) {
    add(text);
    release(buffering == Buffering.LINE && text.indexOf('\n') >= 0);
  }

  public void writeLine(String text) {
    add(text.concat("\n"));
    release(buffering == Buffering.LINE);
  }

  /** Writes bytes as they are, whatever the encoding and translation. */
  public void write(byte[] bytes) {
    add(bytes);
    release(buffering == Buffering.LINE);
  }

  public void flush() {
    reportBackgroundFailure();
    send(buffer.size());
  }

  private void add(String text) {
    add(channel.encoding().encode(translation.applyTo(text)));
  }

  private void add(byte[] bytes) {
    reportBackgroundFailure();
    channel.prepareToWrite();
    buffer.add(bytes, 0, bytes.length);
  }

  private void release(boolean endsLine) {
    int size = buffer.size();
    send(endsLine || buffering == Buffering.NONE ? size : size - size % channel.bufferSize());
  }

  private void send(int count) {
    int keep = buffer.size() - count;
    try {
      while (buffer.size() > keep) {
        int taken = channel.device().write(buffer.bytes, buffer.start, buffer.size() - keep);
        if (taken != Descriptor.WOULD_BLOCK) {
          buffer.start += Math.min(taken, buffer.size());
        } else if (!channel.awaitIfBlocking(Direction.WRITE)) {
          startBackground();
          return;
        }
      }
    } catch (PosixException | TclException e) {
      buffer.clear();
      throw e;
    }
  }

  private void startBackground() {
    if (background == null) {
      background = channel.watchDevice(Direction.WRITE, this::continueInBackground);
    }
  }

  private void continueInBackground() {
    try {
      send(buffer.size());
    } catch (PosixException | TclException e) {
      backgroundFailure = e;
    }
    if (buffer.size() == 0) {
      abandon();
    }
  }

  private void reportBackgroundFailure() {
    RuntimeException failure = backgroundFailure;
    if (failure != null) {
      backgroundFailure = null;
      throw failure;
    }
  }

  /** Writes all that is left, and then runs the action: now, or later if the device is full. */
  void finish(Runnable action) {
    try {
      if (eofChar != 0) {
        add(String.valueOf(eofChar));
        eofChar = 0;
      }
      flush();
    } finally {
      if (buffer.size() == 0) {
        abandon();
        action.run();
      } else {
        afterBackground = () -> runUnobserved(action);
      }
    }
  }

  private static void runUnobserved(Runnable action) {
    try {
      action.run();
    } catch (PosixException | TclException ignored) {
      // The command that closed the channel has returned, so nobody is left to tell.
    }
  }

  /** Ends the work in the background, dropping whatever it has not written. */
  void abandon() {
    buffer.clear();
    if (background != null) {
      background.cancel();
      background = null;
      afterBackground.run();
    }
  }
}
