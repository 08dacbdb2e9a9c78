package org.jruntest.run;

import java.util.List;
import org.jruntest.framework.Globals;
import org.jruntest.run.parallel.Shard;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.Value;

/**
 * How a run is divided, as the command line and the configuration files ask.
 *
 * @param exclusive patterns for the scripts that must run alone
 * @param whole patterns for the scripts that must not be split
 * @param suite where the suite was found, which can depend on the current directory's name
 */
record Division(
    int jobs, Shard shard, int retries, List<String> exclusive, List<String> whole, String suite) {
  private static final int MOST_JOBS = 1024;

  /** Reads the settings, and ends the run if one makes no sense. */
  static Division read(Interp interp) {
    Globals globals = new Globals(interp);
    int jobs = OwnOptions.count(interp, "jobs", 1, MOST_JOBS);
    Division division =
        new Division(
            jobs == 0 ? Runtime.getRuntime().availableProcessors() : jobs,
            shard(interp),
            OwnOptions.count(interp, "retries", 0, Integer.MAX_VALUE),
            globals.list(OwnOptions.variable("exclusive")),
            globals.list(OwnOptions.variable("unsplit")),
            globals.text("testsuitedir"));
    if (division.needsWorkers() && interp.globals().exists("env", "GCC_RUNTEST_PARALLELIZE_DIR")) {
      Fatal.exit(
          interp,
          "runtest: --jobs, --shard and --retries cannot be used under GCC's own \"make -j check\", which already divides the tests");
    }
    return division;
  }

  private static Shard shard(Interp interp) {
    Value given = OwnOptions.find(interp, "shard");
    try {
      return given == null
          ? Shard.WHOLE
          : Shard.parse(given.toString(), Environment.of(interp).variables());
    } catch (IllegalArgumentException e) {
      Fatal.exit(interp, "runtest: --shard " + given + ": " + e.getMessage());
      return Shard.WHOLE;
    }
  }

  /** Whether the plain loop over the scripts will not do. */
  boolean needsWorkers() {
    return jobs > 1 || shard.marked() || retries > 0;
  }

  /** A pattern may match the script's whole path, or what follows any slash in it. */
  static boolean names(List<String> patterns, String script) {
    return patterns.stream()
        .anyMatch(pattern -> Glob.matches(pattern, script) || Glob.matches("*/" + pattern, script));
  }
}
