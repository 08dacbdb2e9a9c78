package org.jruntest.board;

import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Interp;

/** Gives warnings and errors through the framework's procedures, which suites may have wrapped. */
public final class Messages {
  private Messages() {}

  public static void warning(Interp interp, String text) {
    Recovery recovery = Recovery.of(interp);
    if (recovery.isProbing()) {
      Verbose.log(interp, 1, text);
    } else {
      recovery.countWarning();
      interp.call(Proc.WARNING, text);
    }
  }

  /** Writes a warning that names the board, and does not count against the next result. */
  static void notice(Board board, String text) {
    board.interp().call(Proc.CLONE_OUTPUT, "WARNING: " + about(board, text));
  }

  /** Gives a warning that names the board. */
  public static void warning(Board board, String cause) {
    warning(board.interp(), about(board, cause));
  }

  /** Reports an error, which makes the next result UNRESOLVED. */
  public static void error(Interp interp, String text) {
    Recovery recovery = Recovery.of(interp);
    if (recovery.isProbing()) {
      Verbose.log(interp, 1, text);
    } else if (!recovery.holds(text)) {
      interp.call(Proc.PERROR, text);
    }
  }

  /** Reports an error that names the board. */
  public static void error(Board board, String cause) {
    error(board.interp(), about(board, cause));
  }

  private static String about(Board board, String cause) {
    return "board " + board.name() + ": " + cause.strip();
  }
}
