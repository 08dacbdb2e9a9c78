package org.jruntest.posix;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.ChildSetup.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * Describes a child process and starts it. Unless told otherwise, the child shares our standard
 * descriptors and process group, and has every signal unblocked. In a new session, as with Expect's
 * {@code spawn}, all signals are at their defaults; in ours, as with Tcl's {@code exec}, the rarer
 * ones stay ignored if our caller ignored them.
 */
public final class Launch {

  private static final int STANDARD_DESCRIPTORS = 3;

  private static final String SHELL = "/bin/sh";

  private final List<byte[]> arguments;
  private final List<byte[]> environment;
  private final byte[] directory;
  private final @Nullable Descriptor[] redirections = new Descriptor[STANDARD_DESCRIPTORS];
  private long ignored;
  private @Nullable Pty terminal;
  private Grouping grouping = Grouping.NOTHING;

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
    grouping = Grouping.SESSION;
    return this;
  }

  /** Makes the child the leader of a new process group in our session. */
  public Launch inNewProcessGroup() {
    grouping = Grouping.PROCESS_GROUP;
    return this;
  }

  /** Starts the child with a signal ignored. */
  public Launch ignoring(Signal signal) {
    ignored |= SignalSets.of(signal);
    return this;
  }

  /** Starts the child, or throws {@link PosixException} if its program can't be run. */
  public ChildProcess start() {
    byte[] program = new ProgramSearch(directory, environment).find(arguments.get(0));
    if (signalsToIgnore() != 0 && !SteppedSpawn.IS_AVAILABLE) {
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

  /** The signals that the child is to ignore, and cannot inherit as ignored. */
  private long signalsToIgnore() {
    long callers = grouping == Grouping.SESSION ? 0 : CallerSignals.TAKEN_BY_JVM;
    return (ignored & ~CallerSignals.INHERITABLE) | callers;
  }

  private byte[] ignoringScript() {
    StringBuilder script = new StringBuilder("trap ''");
    for (Signal signal : Signal.values()) {
      if (SignalSets.contains(signalsToIgnore(), signal.number())) {
        script.append(' ').append(signal.number());
      }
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
    @Nullable Descriptor[] sources = redirections.clone();
    List<Descriptor> copies = new ArrayList<>();
    try {
      int highest = terminal == null ? 0 : terminal.master().number();
      for (int target = 0; target < STANDARD_DESCRIPTORS; target++) {
        Descriptor source = sources[target];
        if (source != null && source.number() < STANDARD_DESCRIPTORS) {
          // An earlier redirection may overwrite this number in the child.
          source = source.duplicate();
          copies.add(source);
          sources[target] = source;
        }
        highest = source == null ? highest : Math.max(highest, source.number());
      }
      OpenFileLimit.makeRoomAbove(highest);
      long reset = grouping == Grouping.SESSION ? SignalSets.ALL : CallerSignals.RESET_BY_EXEC;
      ChildSetup setup =
          new ChildSetup(
              directory, grouping, terminal, sources, reset & ~ignored, signalsToIgnore());
      return new ChildProcess(spawn(setup, program, words), grouping != Grouping.NOTHING);
    } finally {
      for (Descriptor copy : copies) {
        copy.close();
      }
    }
  }

  private int spawn(ChildSetup setup, byte[] program, List<byte[]> words) {
    InheritedDescriptors.hideOthers();
    OpenFileLimit.steady().lock();
    try {
      boolean isPlain =
          PosixSpawn.IS_AVAILABLE && setup.ignoredSignals() == 0 && !OpenFileLimit.isRaised();
      return isPlain || !SteppedSpawn.IS_AVAILABLE
          ? PosixSpawn.start(setup, program, words, environment)
          : SteppedSpawn.start(setup, program, words, environment);
    } finally {
      OpenFileLimit.steady().unlock();
    }
  }
}
