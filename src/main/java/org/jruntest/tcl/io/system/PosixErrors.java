package org.jruntest.tcl.io.system;

import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.value.TclException;

/** Turns failed system calls into Tcl errors with a {@code POSIX} error code. */
public final class PosixErrors {
  private PosixErrors() {}

  /** The error "{@code action}: reason". */
  public static TclException of(String action, PosixException cause) {
    return withMessage(action + ": " + cause.errno().message(), cause.errno());
  }

  /** The error "{@code action} "{@code subject}": reason". */
  public static TclException of(String action, String subject, PosixException cause) {
    return of(action + " \"" + subject + "\"", cause);
  }

  public static TclException withMessage(String message, Errno errno) {
    return TclException.error(message, "POSIX", errno.name(), errno.message());
  }
}
