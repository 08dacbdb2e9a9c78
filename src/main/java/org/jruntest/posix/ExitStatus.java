package org.jruntest.posix;

/**
 * How a process ended.
 *
 * @param code the exit code, or 0 after a signal
 * @param signal the number of the signal that killed it, or 0
 */
public record ExitStatus(int code, int signal) {
  public static ExitStatus exited(int code) {
    return new ExitStatus(code, 0);
  }

  static ExitStatus fromWaitStatus(int status) {
    return new ExitStatus((status >> 8) & 0xff, status & 0x7f);
  }

  public boolean wasKilled() {
    return signal != 0;
  }

  public boolean isSuccess() {
    return code == 0 && signal == 0;
  }
}
