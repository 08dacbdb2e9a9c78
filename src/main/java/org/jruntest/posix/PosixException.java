package org.jruntest.posix;

/** A failed system call. The message is the error's alone: callers say what they were doing. */
public final class PosixException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Errno errno;

  public PosixException(Errno errno) {
    super(errno.message());
    this.errno = errno;
  }

  public Errno errno() {
    return errno;
  }
}
