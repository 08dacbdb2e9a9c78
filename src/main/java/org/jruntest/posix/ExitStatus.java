package org.jruntest.posix;

/**
 * How a process ended.
 *
 * @param code the exit code, or 0 after a signal
 * @param signal the number of the signal that killed it, or 0
 */
public record ExitStatus(int code, int signal) {
  private static final int SIGNAL_BASE = 128;

  public static ExitStatus exited(int code) {
    return new ExitStatus(code, 0);
  }

  public static ExitStatus killedBy(Signal signal) {
    return new ExitStatus(0, signal.number());
  }

  static ExitStatus fromWaitStatus(int status) {
    return new ExitStatus((status >> 8) & 0xff, status & 0x7f);
  }

  public boolean wasKilled() {
    return signal != 0;
  }

  /** The status as a shell gives it: the exit code, or 128 plus the signal's number. */
  public int shellCode() {
    return wasKilled() ? SIGNAL_BASE + signal : code;
  }

  public boolean isSuccess() {
    return code == 0 && signal == 0;
  }
}
