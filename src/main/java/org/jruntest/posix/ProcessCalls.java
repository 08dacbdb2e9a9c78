package org.jruntest.posix;

import org.jspecify.annotations.Nullable;

/** The C library's calls on processes. */
final class ProcessCalls {
  static final long SIG_DFL = 0;
  static final long SIG_IGN = 1;

  static {
    NativeCalls.bind(ProcessCalls.class);
  }

  private ProcessCalls() {}

  static native int access(byte[] path, int mode);

  static native int waitpid(int pid, int[] status, int options);

  static native int waitid(int idType, int id, byte[] info, int options);

  static native int kill(int pid, int signal);

  static native int getpid();

  static native long syscall(long number, long first, long second, long third);

  static native int getrlimit(int resource, long[] limit);

  static native int setrlimit(int resource, long[] limit);

  static native int sigaction(int signal, long @Nullable [] action, long[] old);

  static native long signal(int signal, long handler);

  static native int sigtimedwait(long[] signals, byte @Nullable [] info, long[] timeout);
}
