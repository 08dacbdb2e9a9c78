package org.jruntest.posix;

import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The C library's calls on processes. */
final class ProcessCalls {
  static {
    NativeCalls.bind(ProcessCalls.class);
  }

  private ProcessCalls() {}

  static native int posix_spawn(
      int[] pid, byte[] path, Pointer actions, Pointer attributes, Pointer argv, Pointer envp);

  static native int posix_spawn_file_actions_init(Pointer actions);

  static native int posix_spawn_file_actions_destroy(Pointer actions);

  static native int posix_spawn_file_actions_adddup2(Pointer actions, int fd, int newFd);

  static native int posix_spawn_file_actions_addopen(
      Pointer actions, int fd, byte[] path, int flags, int mode);

  static native int posix_spawn_file_actions_addchdir_np(Pointer actions, byte[] path);

  static native int posix_spawnattr_init(Pointer attributes);

  static native int posix_spawnattr_setflags(Pointer attributes, short flags);

  static native int posix_spawnattr_setsigdefault(Pointer attributes, byte[] signals);

  static native int access(byte[] path, int mode);

  static native int waitpid(int pid, int[] status, int options);

  static native int waitid(int idType, int id, byte[] info, int options);

  static native int kill(int pid, int signal);

  static native int getpid();

  static native long syscall(long number, long first, long second, long third);

  static native int sigaddset(byte[] signals, int signal);

  static native int sigdelset(byte[] signals, int signal);

  static native int sigtimedwait(byte[] signals, byte @Nullable [] info, long[] timeout);
}
