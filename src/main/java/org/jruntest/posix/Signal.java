package org.jruntest.posix;

import org.jspecify.annotations.Nullable;

/** Linux's standard signals, under the names and messages that scripts see. */
public enum Signal {
  SIGHUP(1, "hangup"),
  SIGINT(2, "interrupt"),
  SIGQUIT(3, "quit signal"),
  SIGILL(4, "illegal instruction"),
  SIGTRAP(5, "trace trap"),
  SIGABRT(6, "SIGABRT"),
  SIGBUS(7, "bus error"),
  SIGFPE(8, "floating-point exception"),
  SIGKILL(9, "kill signal"),
  SIGUSR1(10, "user-defined signal 1"),
  SIGSEGV(11, "segmentation violation"),
  SIGUSR2(12, "user-defined signal 2"),
  SIGPIPE(13, "write on pipe with no readers"),
  SIGALRM(14, "alarm clock"),
  SIGTERM(15, "software termination signal"),
  SIGSTKFLT(16, "unknown signal"),
  SIGCHLD(17, "child status changed"),
  SIGCONT(18, "continue after stop"),
  SIGSTOP(19, "stop"),
  SIGTSTP(20, "stop signal from tty"),
  SIGTTIN(21, "background tty read"),
  SIGTTOU(22, "background tty write"),
  SIGURG(23, "urgent I/O condition"),
  SIGXCPU(24, "exceeded CPU time limit"),
  SIGXFSZ(25, "exceeded file size limit"),
  SIGVTALRM(26, "virtual time alarm"),
  SIGPROF(27, "profiling alarm"),
  SIGWINCH(28, "window changed"),
  SIGIO(29, "input/output possible on file"),
  SIGPWR(30, "power-fail restart"),
  SIGSYS(31, "bad argument to system call");

  private static final String UNKNOWN = "unknown signal";

  private final int number;
  private final String message;

  Signal(int number, String message) {
    this.number = number;
    this.message = message;
  }

  /** Returns the signal with this number; real-time signals have none. */
  public static @Nullable Signal of(int number) {
    for (Signal signal : values()) {
      if (signal.number == number) {
        return signal;
      }
    }
    return null;
  }

  /** Finds a signal written as {@code SIGINT}, {@code INT} or {@code 2}. */
  public static @Nullable Signal parse(String text) {
    for (Signal signal : values()) {
      if (text.equals(signal.name())
          || text.equals(signal.shortName())
          || text.equals(Integer.toString(signal.number))) {
        return signal;
      }
    }
    return null;
  }

  /** Returns the name of any signal number, or "unknown signal". */
  public static String nameOf(int number) {
    Signal signal = of(number);
    return signal == null ? UNKNOWN : signal.name();
  }

  /** Returns the description of any signal number, or "unknown signal". */
  public static String messageOf(int number) {
    Signal signal = of(number);
    return signal == null ? UNKNOWN : signal.message;
  }

  public int number() {
    return number;
  }

  /** Returns the name without its {@code SIG}. */
  public String shortName() {
    return name().substring("SIG".length());
  }
}
