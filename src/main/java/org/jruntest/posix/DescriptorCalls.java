package org.jruntest.posix;

/** The C library's calls on descriptors. */
final class DescriptorCalls {
  static {
    NativeCalls.bind(DescriptorCalls.class);
  }

  private DescriptorCalls() {}

  static native int open(byte[] path, int flags, int mode);

  static native long read(int fd, byte[] buffer, long count);

  static native long write(int fd, byte[] buffer, long count);

  static native int close(int fd);

  static native int pipe2(int[] fds, int flags);

  static native int socketpair(int domain, int type, int protocol, int[] fds);

  static native int shutdown(int fd, int how);

  static native int fcntl(int fd, int command, long argument);

  static native int ioctl(int fd, long request, byte[] argument);

  static native long lseek(int fd, long offset, int whence);

  static native int tcsendbreak(int fd, int duration);

  static native int isatty(int fd);

  static native int poll(int[] entries, long count, int timeoutMillis);
}
