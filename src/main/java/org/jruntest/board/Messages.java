package org.jruntest.board;

import org.jruntest.tcl.eval.Interp;

/** Writes messages through the framework's procedures, which suites may have wrapped. */
public final class Messages {
  private Messages() {}

  /** Shows the text from this level of verbosity on. */
  public static void verbose(Interp interp, String text, int level) {
    interp.call("verbose", "--", text, level);
  }

  /** As {@link #verbose}, and always writes the text to the log. */
  public static void log(Interp interp, String text, int level) {
    interp.call("verbose", "-log", "--", text, level);
  }

  public static void warning(Interp interp, String text) {
    interp.call("warning", text);
  }

  /** Gives a warning that names the board. */
  public static void warning(Board board, String cause) {
    warning(board.interp(), about(board, cause));
  }

  /** Reports an error, which makes the next result UNRESOLVED. */
  public static void error(Interp interp, String text) {
    interp.call("perror", text);
  }

  /** Reports an error that names the board. */
  public static void error(Board board, String cause) {
    error(board.interp(), about(board, cause));
  }

  private static String about(Board board, String cause) {
    return "board " + board.name() + ": " + cause.strip();
  }
}
