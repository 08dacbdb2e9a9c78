package org.jruntest.posix;

import org.jspecify.annotations.Nullable;

/**
 * An exclusive lock on a file. Threads of one process exclude each other too, and the kernel
 * releases it however the process ends.
 */
public final class FileLock implements AutoCloseable {
  private static final int EXCLUSIVE_WITHOUT_WAITING = 2 | 4;
  private static final int READABLE_BY_ALL = 0444;

  static {
    NativeCalls.bind(FileLock.class);
  }

  private final Descriptor file;

  private FileLock(Descriptor file) {
    this.file = file;
  }

  private static native int flock(int fd, int operation);

  /** Locks the file, which is made if need be; null if somebody else holds it. */
  public static @Nullable FileLock tryLock(byte[] path) {
    // In a sticky directory, O_CREAT is refused for another user's file.
    boolean exists = FileQueries.findStatus(path, false) != null;
    Descriptor file =
        Descriptor.open(
            path,
            OpenFlags.READ_ONLY | OpenFlags.NON_BLOCKING | (exists ? 0 : OpenFlags.CREATE),
            READABLE_BY_ALL);
    if (flock(file.number(), EXCLUSIVE_WITHOUT_WAITING) == 0) {
      return new FileLock(file);
    }
    Errno errno = Errno.last();
    file.close();
    if (errno != Errno.EAGAIN) {
      // Such as a file system without locks, where waiting would never end.
      throw new PosixException(errno);
    }
    return null;
  }

  @Override
  public void close() {
    file.close();
  }
}
