package org.jruntest.posix;

import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes a child process and starts it. Unless told otherwise, the child shares our standard
 * descriptors and process group, and has every signal unblocked and at its default.
 */
public final class Launch {
  private static final short SET_PROCESS_GROUP = 0x02;
  private static final short SET_SIGNAL_DEFAULTS = 0x04;
  private static final short SET_SIGNAL_MASK = 0x08;
  private static final short SET_SESSION = 0x80;
  private static final int STANDARD_DESCRIPTORS = 3;
  static final int SIGNAL_SET_SIZE = 128;
  private static final String SHELL = "/bin/sh";

  /** More than the opaque structures of posix_spawn take in glibc (80 and 336) or musl. */
  private static final int STRUCTURE_SIZE = 512;

  private final List<byte[]> arguments;
  private final List<byte[]> environment;
  private final byte[] directory;
  private final @Nullable Descriptor[] redirections = new Descriptor[STANDARD_DESCRIPTORS];
  private final List<Signal> ignored = new ArrayList<>();
  private @Nullable Pty terminal;
  private short grouping;
  private boolean inheritsHangups;

  /**
   * Begins the description of a child.
   *
   * @param arguments the program, which is looked for on the environment's PATH, and its arguments
   * @param environment {@code NAME=value} entries
   * @param directory the child's working directory
   */
  public Launch(List<byte[]> arguments, List<byte[]> environment, byte[] directory) {
    this.arguments = arguments;
    this.environment = environment;
    this.directory = directory;
  }

  /** Makes a descriptor the child's 0, 1 or 2. The caller still owns it. */
  public Launch redirect(int childDescriptor, Descriptor source) {
    redirections[childDescriptor] = source;
    return this;
  }

  /** Gives the child a session of its own on the pty, which also serves what isn't redirected. */
  public Launch onTerminal(Pty pty) {
    terminal = pty;
    return inNewSession();
  }

  /** Makes the child the leader of a new session, which has no controlling terminal. */
  public Launch inNewSession() {
    grouping = SET_SESSION;
    return this;
  }

  /** Makes the child the leader of a new process group in our session. */
  public Launch inNewProcessGroup() {
    grouping = SET_PROCESS_GROUP;
    return this;
  }

  /**
   * Starts the child with a signal ignored. Unless it is a held SIGHUP, this costs the start of a
   * shell.
   */
  public Launch ignoring(Signal signal) {
    if (signal == Signal.SIGHUP && Hangups.ARE_HELD) {
      inheritsHangups = true;
    } else {
      ignored.add(signal);
    }
    return this;
  }

  /** Starts the child, or throws {@link PosixException} if its program can't be run. */
  public ChildProcess start() {
    byte[] program = new ProgramSearch(directory, environment).find(arguments.get(0));
    if (!ignored.isEmpty()) {
      return spawnShell(List.of(NativeCalls.bytes("-c"), ignoringScript(), arguments.get(0)));
    }
    try {
      return spawn(program, arguments);
    } catch (PosixException e) {
      if (e.errno() != Errno.ENOEXEC) {
        throw e;
      }
      // Like execvp, take a file without "#!" for a shell script.
      return spawnShell(List.of(program));
    }
  }

  /** posix_spawn can only pass on what this whole process ignores, so a shell does it. */
  private byte[] ignoringScript() {
    StringBuilder script = new StringBuilder("trap ''");
    for (Signal signal : ignored) {
      script.append(' ').append(signal.number());
    }
    return NativeCalls.bytes(script.append("; exec \"$0\" \"$@\"").toString());
  }

  private ChildProcess spawnShell(List<byte[]> shellArguments) {
    List<byte[]> words = new ArrayList<>();
    words.add(NativeCalls.bytes(SHELL));
    words.addAll(shellArguments);
    words.addAll(arguments.subList(1, arguments.size()));
    return spawn(words.get(0), words);
  }

  private ChildProcess spawn(byte[] program, List<byte[]> words) {
    List<Descriptor> copies = new ArrayList<>();
    try (NativeArena arena = new NativeArena()) {
      Pointer actions = arena.allocate(STRUCTURE_SIZE);
      require(ProcessCalls.posix_spawn_file_actions_init(actions));
      try {
        addActions(actions, copies);
        InheritedDescriptors.hideOthers();
        int[] pid = new int[1];
        require(
            ProcessCalls.posix_spawn(
                pid,
                NativeCalls.cString(program),
                actions,
                attributes(arena),
                arena.strings(words),
                arena.strings(environment)));
        return new ChildProcess(pid[0], grouping != 0);
      } finally {
        ProcessCalls.posix_spawn_file_actions_destroy(actions);
        for (Descriptor copy : copies) {
          copy.close();
        }
      }
    }
  }

  private void addActions(Pointer actions, List<Descriptor> copies) {
    require(
        ProcessCalls.posix_spawn_file_actions_addchdir_np(actions, NativeCalls.cString(directory)));
    if (terminal != null) {
      // A session leader gains the first terminal that it opens as its controlling one.
      byte[] path = NativeCalls.cString(NativeCalls.bytes(terminal.slaveName()));
      require(
          ProcessCalls.posix_spawn_file_actions_addopen(actions, 0, path, OpenFlags.READ_WRITE, 0));
      require(ProcessCalls.posix_spawn_file_actions_adddup2(actions, 0, 1));
      require(ProcessCalls.posix_spawn_file_actions_adddup2(actions, 0, 2));
    }
    for (int target = 0; target < STANDARD_DESCRIPTORS; target++) {
      Descriptor source = redirections[target];
      if (source != null) {
        if (source.number() < STANDARD_DESCRIPTORS) {
          // An earlier action may overwrite this number in the child.
          source = source.duplicate();
          copies.add(source);
        }
        require(ProcessCalls.posix_spawn_file_actions_adddup2(actions, source.number(), target));
      }
    }
  }

  /** The initial attributes already hold an empty signal mask and "a group of its own". */
  private Pointer attributes(NativeArena arena) {
    Pointer attributes = arena.allocate(STRUCTURE_SIZE);
    byte[] allSignals = new byte[SIGNAL_SET_SIZE];
    Arrays.fill(allSignals, (byte) -1);
    if (inheritsHangups) {
      ProcessCalls.sigdelset(allSignals, Signal.SIGHUP.number());
    }
    require(ProcessCalls.posix_spawnattr_init(attributes));
    require(ProcessCalls.posix_spawnattr_setsigdefault(attributes, allSignals));
    require(
        ProcessCalls.posix_spawnattr_setflags(
            attributes, (short) (SET_SIGNAL_DEFAULTS | SET_SIGNAL_MASK | grouping)));
    return attributes;
  }

  /** The posix_spawn family returns its error instead of setting errno. */
  private static void require(int error) {
    if (error != 0) {
      throw new PosixException(Errno.of(error));
    }
  }
}
