package org.jruntest.run.suite;

import org.jruntest.board.Board;
import org.jruntest.tcl.eval.Interp;

/** GDB's suite. It unsets what each script set, and gives it its own part of {@code objdir}. */
public final class GdbSuite {
  /** The counts that it adds to the summary, in the form of the framework's. */
  static final String COUNTS = "::CheckTestNames::counts";

  /** The names that it has seen, by which it reports duplicates. */
  private static final String NAMES_SEEN = "::CheckTestNames::all_test_names";

  private GdbSuite() {}

  static boolean isLoaded(Interp interp) {
    return interp.findProcedure("make_gdb_parallel_path") != null;
  }

  /**
   * Whether all workers must run in the real directory. The suite looks for {@code objdir} below
   * the current directory, but copies a remote host's files there.
   */
  public static boolean sharesDirectory(Interp interp) {
    return isLoaded(interp) && !Board.isRemote(interp, "host");
  }

  /** Keeps the results of a retry from being taken for duplicates of the first attempt's. */
  public static void forgetNames(Interp interp) {
    interp.globals().unset(NAMES_SEEN);
  }
}
