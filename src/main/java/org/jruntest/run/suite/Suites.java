package org.jruntest.run.suite;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jruntest.framework.FilePicks;
import org.jruntest.run.options.Division;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.Independence;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.record.Counters;
import org.jruntest.tcl.eval.Interp;

/** Tells what a suite promises. */
public final class Suites {
  private Suites() {}

  /** The interpreter must have run no script, so that every shard decides alike. */
  public static Independence independenceOf(Interp interp, Division division) {
    if (GccSuite.dividesItself(interp)) {
      // Its own count of the picks must not be disturbed by scripts that run for their state.
      return Independence.SCRIPTS;
    } else if (division.declared() != null) {
      return division.declared();
    } else if (GccSuite.isLoaded(interp)) {
      return Independence.FILES;
    }
    return GdbSuite.isLoaded(interp) ? Independence.SCRIPTS : Independence.NOTHING;
  }

  /** Ends the run if the suite cannot be divided as asked. */
  public static void check(Interp interp, RunOptions options, Division division) {
    if (GccSuite.dividesItself(interp)
        && (division.jobs() > 1 || options.shard().marked() || options.retries() > 0)) {
      throw Fatal.exit(
          interp,
          "runtest: --jobs, --shard and --retries cannot be used under GCC's own \"make -j check\", which already divides the tests");
    }
  }

  /** Has the interpreter ask the picker about each file. */
  public static void connect(Interp interp, Predicate<String> picker) {
    if (GccSuite.isLoaded(interp)) {
      GccSuite.connect(interp, picker);
    } else {
      FilePicks.of(interp).filterBy(picker);
    }
  }

  /** The counters of a suite in the interpreter. */
  public static Counters countersOf(Interp interp, UnaryOperator<String> relocation) {
    return new Counters(interp, List.of(GdbSuite.COUNTS), relocation);
  }

  /** Whether this process is one of several among which the suite deals out its files. */
  public static boolean dividesItself(Interp interp) {
    return GccSuite.dividesItself(interp);
  }
}
