package org.jruntest.posix;

import com.sun.jna.Pointer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts a process where {@link PosixSpawn} is missing or cannot do all that is asked. The child
 * cannot stop at an error, so whatever may fail, but for the program itself, is done here first.
 */
final class SteppedSpawn {
  static final boolean IS_AVAILABLE =
      CallChain.IS_AVAILABLE && NativeCalls.tryBind(SteppedSpawn.class);

  static final long TIOCSCTTY = 0x540E;
  private static final int NOT_STARTED = 127;

  private SteppedSpawn() {}

  private static native long __errno_location();

  /** Returns the id of the new process. */
  static int start(ChildSetup setup, byte[] program, List<byte[]> words, List<byte[]> environment) {
    Pty terminal = setup.terminal();
    // With the dot, opening needs the same permission as entering.
    byte[] inside = FileQueries.child(setup.directory(), NativeCalls.bytes("."));
    try (NativeArena arena = new NativeArena();
        Descriptor directory = Descriptor.open(inside, OpenFlags.PATH_ONLY, 0);
        Descriptor slave = terminal == null ? null : openSlave(terminal)) {
      CallChain child = new CallChain(arena);
      child.add("fchdir", directory.number());
      addGrouping(child, setup.grouping(), slave);
      addDescriptors(child, setup, slave);
      addSignals(child, setup);
      if (OpenFileLimit.isRaised()) {
        long limit = Pointer.nativeValue(arena.longs(OpenFileLimit.callers()));
        child.add("setrlimit", OpenFileLimit.RESOURCE, limit);
      }
      child.add(
          "execve",
          arena.strings(List.of(program)).getLong(0),
          Pointer.nativeValue(arena.strings(words)),
          Pointer.nativeValue(arena.strings(environment)));
      Pointer error = arena.longs(0);
      child.add("memcpy", Pointer.nativeValue(error), __errno_location(), Integer.BYTES);
      child.add("_exit", NOT_STARTED);
      int pid = child.runInChild();
      if (error.getInt(0) != 0) {
        new ChildProcess(pid, false).waitFor();
        throw new PosixException(Errno.of(error.getInt(0)));
      }
      return pid;
    }
  }

  /** Its number is above 2 even if a script has closed a standard descriptor. */
  private static Descriptor openSlave(Pty terminal) {
    try (Descriptor slave = terminal.openSlave()) {
      return slave.duplicate();
    }
  }

  private static void addGrouping(
      CallChain child, ChildSetup.Grouping grouping, @Nullable Descriptor slave) {
    if (grouping == ChildSetup.Grouping.SESSION) {
      child.add("setsid");
    } else if (grouping == ChildSetup.Grouping.PROCESS_GROUP) {
      child.add("setpgid", 0, 0);
    }
    if (slave != null) {
      child.add("ioctl", slave.number(), TIOCSCTTY, 0);
    }
  }

  private static void addDescriptors(
      CallChain child, ChildSetup setup, @Nullable Descriptor slave) {
    for (int target = 0; target < setup.redirections().length; target++) {
      Descriptor redirected = setup.redirections()[target];
      Descriptor source = redirected == null ? slave : redirected;
      if (source != null) {
        if (!source.isOpen()) {
          throw new PosixException(Errno.EBADF);
        }
        child.add("dup2", source.number(), target);
      }
    }
  }

  private static void addSignals(CallChain child, ChildSetup setup) {
    for (int signal = 1; signal <= Long.SIZE; signal++) {
      if (SignalSets.contains(setup.ignoredSignals(), signal)) {
        child.add("signal", signal, ProcessCalls.SIG_IGN);
      } else if (SignalSets.contains(setup.defaultSignals(), signal)) {
        child.add("signal", signal, ProcessCalls.SIG_DFL);
      }
    }
    child.unblockSignals();
  }
}
