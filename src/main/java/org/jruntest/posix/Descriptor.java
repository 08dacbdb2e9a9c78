package org.jruntest.posix;

import static org.jruntest.posix.NativeCalls.check;
import static org.jruntest.posix.NativeCalls.interrupted;

import java.util.Arrays;

/**
 * An open file descriptor. Each one made here is close-on-exec, so that a child started by another
 * thread never holds it. Calls that a signal interrupts are repeated; failures throw {@link
 * PosixException}.
 */
public final class Descriptor implements AutoCloseable {
  /**
   * What {@link #read} and {@link #writeSome} return when a non-blocking descriptor isn't ready.
   */
  public static final int WOULD_BLOCK = -1;

  private static final int CLOSED = -1;
  private static final int FIRST_NON_STANDARD = 3;
  private static final int F_GETFD = 1;
  private static final int F_GETFL = 3;
  private static final int F_SETFL = 4;
  private static final int F_DUPFD_CLOEXEC = 1030;
  private static final int AF_UNIX = 1;
  private static final int SOCK_STREAM = 1;
  private static final int SHUT_WR = 1;

  /** JNA copies the whole array in and out, so big transfers go in pieces. */
  private static final int LARGEST_TRANSFER = 1 << 16;

  /** Where {@link #seek} counts from. */
  public enum Origin {
    START,
    CURRENT,
    END
  }

  /** The ends of a pipe. Those of a socket pair can each be both read and written. */
  public record Pair(Descriptor reader, Descriptor writer) {}

  private volatile int number;

  private Descriptor(int number) {
    this.number = number;
  }

  /** Wraps a descriptor that is already open, such as 0, 1 or 2. */
  public static Descriptor of(int number) {
    return new Descriptor(number);
  }

  /** Opens a file with {@link OpenFlags}. It never becomes our controlling terminal. */
  public static Descriptor open(byte[] path, int flags, int permissions) {
    int allFlags = flags | OpenFlags.CLOSE_ON_EXEC | OpenFlags.NO_CONTROLLING_TERMINAL;
    int result;
    do {
      result = DescriptorCalls.open(NativeCalls.cString(path), allFlags, permissions);
    } while (interrupted(result));
    return new Descriptor(check(result));
  }

  public static Pair pipe() {
    int[] ends = new int[2];
    check(DescriptorCalls.pipe2(ends, OpenFlags.CLOSE_ON_EXEC));
    return new Pair(of(ends[0]), of(ends[1]));
  }

  public static Pair socketPair() {
    int[] ends = new int[2];
    check(DescriptorCalls.socketpair(AF_UNIX, SOCK_STREAM | OpenFlags.CLOSE_ON_EXEC, 0, ends));
    return new Pair(of(ends[0]), of(ends[1]));
  }

  /** Returns the system's number for this descriptor, or -1 once it is closed. */
  public int number() {
    return number;
  }

  public boolean isOpen() {
    return number != CLOSED;
  }

  /**
   * Reads what is there, and returns the count, 0 at the end, or {@link #WOULD_BLOCK}. A pty whose
   * other side is closed is at its end.
   */
  public int read(byte[] buffer, int offset, int length) {
    int wanted = Math.min(length, LARGEST_TRANSFER);
    byte[] target = offset == 0 && buffer.length <= LARGEST_TRANSFER ? buffer : new byte[wanted];
    long count;
    do {
      count = DescriptorCalls.read(number, target, wanted);
    } while (interrupted(count));
    if (count < 0) {
      Errno errno = Errno.last();
      return errno == Errno.EIO && isTerminal() ? 0 : wouldBlockOrThrow(errno);
    }
    if (target != buffer) {
      System.arraycopy(target, 0, buffer, offset, (int) count);
    }
    return (int) count;
  }

  /** Reads so many bytes from a file; one that ends sooner is an I/O error. */
  public byte[] readExactly(int length) {
    byte[] bytes = new byte[length];
    for (int done = 0; done < length; ) {
      int count = read(bytes, done, length - done);
      if (count <= 0) {
        throw new PosixException(Errno.EIO);
      }
      done += count;
    }
    return bytes;
  }

  /** Writes once, and returns how many bytes were taken, or {@link #WOULD_BLOCK}. */
  public int writeSome(byte[] bytes, int offset, int length) {
    int count = Math.min(length, LARGEST_TRANSFER);
    byte[] piece =
        count == bytes.length ? bytes : Arrays.copyOfRange(bytes, offset, offset + count);
    long written;
    do {
      written = DescriptorCalls.write(number, piece, count);
    } while (interrupted(written));
    return written < 0 ? wouldBlockOrThrow(Errno.last()) : (int) written;
  }

  /** Writes all the bytes, waiting for room even if the descriptor is non-blocking. */
  public void write(byte[] bytes, int offset, int length) {
    int done = 0;
    while (done < length) {
      int count = writeSome(bytes, offset + done, length - done);
      if (count == WOULD_BLOCK) {
        await(Poll.WRITABLE, Deadline.NEVER);
      } else {
        done += count;
      }
    }
  }

  /** Writes the whole array. */
  public void write(byte[] bytes) {
    write(bytes, 0, bytes.length);
  }

  private static int wouldBlockOrThrow(Errno errno) {
    if (errno != Errno.EAGAIN) {
      throw new PosixException(errno);
    }
    return WOULD_BLOCK;
  }

  /** Waits until a read would not block; returns false if the deadline came first. */
  public boolean awaitReadable(Deadline deadline) {
    return await(Poll.READABLE, deadline);
  }

  private boolean await(int events, Deadline deadline) {
    Poll poll = new Poll();
    poll.add(this, events);
    return poll.await(deadline);
  }

  /** Moves the file position, and returns the new one. */
  public long seek(long offset, Origin origin) {
    return check(DescriptorCalls.lseek(number, offset, origin.ordinal()));
  }

  /** Returns a second descriptor for the same open file, never numbered 0, 1 or 2. */
  public Descriptor duplicate() {
    return of(check(DescriptorCalls.fcntl(number, F_DUPFD_CLOEXEC, FIRST_NON_STANDARD)));
  }

  /** Sets the mode of the open file, which duplicates and children share. */
  public void setBlocking(boolean blocking) {
    int flags = check(DescriptorCalls.fcntl(number, F_GETFL, 0)) & ~OpenFlags.NON_BLOCKING;
    check(
        DescriptorCalls.fcntl(number, F_SETFL, blocking ? flags : flags | OpenFlags.NON_BLOCKING));
  }

  /** Whether the descriptor is close-on-exec, or not open at all. */
  public boolean isHiddenFromChildren() {
    return DescriptorCalls.fcntl(number, F_GETFD, 0) != 0;
  }

  public boolean isTerminal() {
    return DescriptorCalls.isatty(number) == 1;
  }

  /** Lets the other end of a socket see the end of its input. */
  public void shutdownOutput() {
    check(DescriptorCalls.shutdown(number, SHUT_WR));
  }

  /** Closes the descriptor; a second call does nothing. */
  @Override
  public synchronized void close() {
    int closing = number;
    if (closing != CLOSED) {
      number = CLOSED;
      // Linux frees the number even when the call is interrupted, so it must not be repeated.
      if (DescriptorCalls.close(closing) < 0 && Errno.last() != Errno.EINTR) {
        throw new PosixException(Errno.last());
      }
    }
  }
}
