package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jruntest.posix.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * The bytes that have arrived from a board and that nobody has taken yet. One thread writes them,
 * and closes the inbox at their end. They go to {@link #stream}, unless they are reserved.
 */
public final class Inbox extends OutputStream {
  private static final int CHUNK_SIZE = 8192;

  /** From here on a source that can wait does. */
  private static final int FULL = 1 << 20;

  /** A source that cannot wait is cut off here. */
  private static final int OVERFLOW = 64 << 20;

  private byte[] bytes = new byte[CHUNK_SIZE];
  private int start;
  private int end;
  private boolean ended;
  private int reservations;

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] source, int offset, int length) throws IOException {
    if (size() > OVERFLOW) {
      close();
    }
    if (ended) {
      throw new IOException("nobody reads the output");
    }
    if (end + length > bytes.length) {
      bytes = Arrays.copyOfRange(bytes, start, start + Math.max(CHUNK_SIZE, 2 * size() + length));
      end = size();
      start = 0;
    }
    System.arraycopy(source, offset, bytes, end, length);
    end += length;
    notifyAll();
  }

  @Override
  public synchronized void close() {
    ended = true;
    notifyAll();
  }

  /** Starts a thread that moves the stream here, and then closes both. */
  public Thread fillFrom(InputStream source) {
    return Background.start("receive", () -> fill(source));
  }

  private void fill(InputStream source) throws IOException {
    byte[] chunk = new byte[CHUNK_SIZE];
    try (source) {
      for (int count; (count = source.read(chunk)) >= 0; awaitRoom()) {
        write(chunk, 0, count);
      }
    } finally {
      close();
    }
  }

  private synchronized void awaitRoom() throws IOException {
    while (size() > FULL && !ended) {
      pause(0);
    }
  }

  synchronized boolean hasEnded() {
    return ended;
  }

  /** Keeps all bytes from {@link #stream}, until {@link #release}. */
  public synchronized void reserve() {
    reservations++;
  }

  public synchronized void release() {
    reservations--;
    notifyAll();
  }

  /** A stream that takes the bytes whenever they are not reserved. */
  InputStream stream() {
    return new ChunkedInput() {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        return takeUnreserved(target, offset, length);
      }
    };
  }

  private synchronized int takeUnreserved(byte[] target, int offset, int length)
      throws IOException {
    while (reservations > 0 || (size() == 0 && !ended)) {
      pause(0);
    }
    int count = peek(0, target, offset, length);
    skip(Math.max(0, count));
    return count;
  }

  /** Copies what follows the first {@code skipped} bytes, and takes none. Gives -1 at the end. */
  synchronized int peek(int skipped, byte[] target, int offset, int length) throws IOException {
    while (size() <= skipped && !ended) {
      pause(0);
    }
    int count = Math.min(length, size() - skipped);
    if (count <= 0) {
      return -1;
    }
    System.arraycopy(bytes, start + skipped, target, offset, count);
    return count;
  }

  /**
   * What follows the first bytes, with a character for each byte; none is taken. Waits that long if
   * there is nothing yet. Gives null at the end.
   */
  public synchronized @Nullable String textAfter(int skipped, int millis) throws IOException {
    Deadline deadline = Deadline.afterMillis(millis);
    while (size() <= skipped && !ended && !deadline.hasPassed()) {
      pause(Math.max(1, deadline.remainingMillis()));
    }
    return size() <= skipped && ended
        ? null
        : new String(bytes, start + skipped, size() - skipped, StandardCharsets.ISO_8859_1);
  }

  /** Drops bytes that have been looked at. */
  public synchronized void skip(int count) {
    start += count;
    notifyAll();
  }

  /** Takes bytes up to the count. Returns how many: fewer only at the end. */
  public long take(long count, OutputStream sink, TimeLimit limit) throws IOException {
    long left = count;
    while (true) {
      synchronized (this) {
        left -= pass((int) Math.min(left, size()), sink);
        if (left == 0 || ended) {
          return count - left;
        }
        pause(limit.sliceMillis());
      }
      limit.check();
    }
  }

  /** Takes what is here now. */
  public synchronized void takeArrived(OutputStream sink) throws IOException {
    pass(size(), sink);
  }

  /** Takes everything up to the end. */
  public void takeAll(OutputStream sink, TimeLimit limit) throws IOException {
    take(Long.MAX_VALUE, sink, limit);
  }

  /**
   * Takes the marker, and gives the sink what is before it. Returns false if the end comes first.
   */
  public boolean takeUntil(String marker, OutputStream sink, TimeLimit limit) throws IOException {
    byte[] wanted = marker.getBytes(StandardCharsets.UTF_8);
    while (true) {
      synchronized (this) {
        pass(bytesBefore(wanted), sink);
        if (size() >= wanted.length) {
          skip(wanted.length);
          return true;
        } else if (ended) {
          pass(size(), sink);
          return false;
        }
        pause(limit.sliceMillis());
      }
      limit.check();
    }
  }

  /** Counts up to the marker, or to as much of its beginning as has arrived. */
  private int bytesBefore(byte[] marker) {
    for (int at = start; at < end; at++) {
      int length = Math.min(marker.length, end - at);
      if (bytes[at] == marker[0] && Arrays.equals(bytes, at, at + length, marker, 0, length)) {
        return at - start;
      }
    }
    return size();
  }

  private int pass(int count, OutputStream sink) throws IOException {
    if (count > 0) {
      sink.write(bytes, start, count);
      skip(count);
    }
    return count;
  }

  private int size() {
    return end - start;
  }

  @SuppressWarnings("WaitNotInLoop") // Every caller loops.
  private void pause(int millis) throws InterruptedIOException {
    try {
      wait(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
