package org.jruntest.posix;

import com.sun.jna.Pointer;
import java.util.List;

/** Starts a process with {@code posix_spawn}, which cannot ignore a signal or set a limit. */
final class PosixSpawn {
  /** A change of directory came with glibc 2.29. */
  static final boolean IS_AVAILABLE = NativeCalls.tryBind(PosixSpawn.class);

  private static final short SET_PROCESS_GROUP = 0x02;
  private static final short SET_SIGNAL_DEFAULTS = 0x04;
  private static final short SET_SIGNAL_MASK = 0x08;
  private static final short SET_SESSION = 0x80;

  /** More than the opaque structures take in glibc (80 and 336) or musl. */
  private static final int STRUCTURE_SIZE = 512;

  private PosixSpawn() {}

  private static native int posix_spawn(
      int[] pid, byte[] path, Pointer actions, Pointer attributes, Pointer argv, Pointer envp);

  private static native int posix_spawn_file_actions_init(Pointer actions);

  private static native int posix_spawn_file_actions_destroy(Pointer actions);

  private static native int posix_spawn_file_actions_adddup2(Pointer actions, int fd, int newFd);

  private static native int posix_spawn_file_actions_addopen(
      Pointer actions, int fd, byte[] path, int flags, int mode);

  private static native int posix_spawn_file_actions_addchdir_np(Pointer actions, byte[] path);

  private static native int posix_spawnattr_init(Pointer attributes);

  private static native int posix_spawnattr_setflags(Pointer attributes, short flags);

  private static native int posix_spawnattr_setsigdefault(Pointer attributes, long[] signals);

  /** Returns the id of the new process. */
  static int start(ChildSetup setup, byte[] program, List<byte[]> words, List<byte[]> environment) {
    try (NativeArena arena = new NativeArena()) {
      Pointer actions = arena.allocate(STRUCTURE_SIZE);
      require(posix_spawn_file_actions_init(actions));
      try {
        addActions(setup, actions);
        int[] pid = new int[1];
        require(
            posix_spawn(
                pid,
                NativeCalls.cString(program),
                actions,
                attributes(setup, arena),
                arena.strings(words),
                arena.strings(environment)));
        return pid[0];
      } finally {
        posix_spawn_file_actions_destroy(actions);
      }
    }
  }

  private static void addActions(ChildSetup setup, Pointer actions) {
    require(posix_spawn_file_actions_addchdir_np(actions, NativeCalls.cString(setup.directory())));
    Pty terminal = setup.terminal();
    if (terminal != null) {
      // A session leader gains the first terminal that it opens as its controlling one.
      byte[] path = NativeCalls.cString(NativeCalls.bytes(terminal.slaveName()));
      require(posix_spawn_file_actions_addopen(actions, 0, path, OpenFlags.READ_WRITE, 0));
      require(posix_spawn_file_actions_adddup2(actions, 0, 1));
      require(posix_spawn_file_actions_adddup2(actions, 0, 2));
    }
    for (int target = 0; target < setup.redirections().length; target++) {
      Descriptor source = setup.redirections()[target];
      if (source != null) {
        require(posix_spawn_file_actions_adddup2(actions, source.number(), target));
      }
    }
  }

  /** The initial attributes already hold an empty signal mask and "a group of its own". */
  private static Pointer attributes(ChildSetup setup, NativeArena arena) {
    int flags = SET_SIGNAL_DEFAULTS | SET_SIGNAL_MASK;
    if (setup.grouping() != ChildSetup.Grouping.NOTHING) {
      flags |= setup.grouping() == ChildSetup.Grouping.SESSION ? SET_SESSION : SET_PROCESS_GROUP;
    }
    Pointer attributes = arena.allocate(STRUCTURE_SIZE);
    require(posix_spawnattr_init(attributes));
    require(posix_spawnattr_setsigdefault(attributes, SignalSets.toNative(setup.defaultSignals())));
    require(posix_spawnattr_setflags(attributes, (short) flags));
    return attributes;
  }

  /** This family of functions returns its error instead of setting errno. */
  private static void require(int error) {
    if (error != 0) {
      throw new PosixException(Errno.of(error));
    }
  }
}
