package org.jruntest.posix;

/** The signals that were ignored when the launcher started, and what children get of that. */
final class CallerSignals {
  /** Signals 32 and 33, which glibc's {@code posix_spawn} ignores unless it is told otherwise. */
  private static final long OF_THE_C_LIBRARY = 0b11L << 31;

  /**
   * Those that a program from Tcl's {@code exec} has at their defaults, whatever the caller did.
   */
  static final long RESET_BY_EXEC =
      OF_THE_C_LIBRARY
          | SignalSets.of(
              Signal.SIGHUP,
              Signal.SIGINT,
              Signal.SIGQUIT,
              Signal.SIGILL,
              Signal.SIGABRT,
              Signal.SIGFPE,
              Signal.SIGUSR1,
              Signal.SIGSEGV,
              Signal.SIGUSR2,
              Signal.SIGPIPE,
              Signal.SIGALRM,
              Signal.SIGTERM,
              Signal.SIGCHLD,
              Signal.SIGCONT,
              Signal.SIGTSTP,
              Signal.SIGTTIN,
              Signal.SIGTTOU);

  /** The launcher can tell only of the first 31 signals. */
  private static final long IGNORED = Long.getLong("jruntest.ignored", 0);

  /** Those that {@code exec} is to leave ignored, but that the JVM has taken for itself. */
  static final long TAKEN_BY_JVM =
      IGNORED & SignalSets.of(Signal.SIGTRAP, Signal.SIGBUS, Signal.SIGXFSZ);

  /** Those that this process ignores throughout, so that a child can inherit that. */
  static final long INHERITABLE =
      (Hangups.ARE_HELD ? SignalSets.ALL : IGNORED) & SignalSets.of(Signal.SIGHUP);

  /** More than {@code struct sigaction} takes. It begins with the handler. */
  private static final int ACTION_WORDS = 32;

  static {
    // Bash hides this one from the launcher, and ignores it again when it becomes the JVM.
    long[] action = new long[ACTION_WORDS];
    ProcessCalls.sigaction(Signal.SIGCHLD.number(), null, action);
    if (action[0] == ProcessCalls.SIG_IGN) {
      // The kernel would throw our children's statuses away.
      ProcessCalls.signal(Signal.SIGCHLD.number(), ProcessCalls.SIG_DFL);
    }
  }

  private CallerSignals() {}
}
