package org.jruntest.run.options;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jspecify.annotations.Nullable;

/** Our own options that hold for a whole run. They are read once, after the tool's init file. */
public record RunOptions(
    Shard shard,
    int retries,
    boolean resume,
    boolean rerunFailed,
    int maxFailures,
    @Nullable String baseline,
    @Nullable String junit,
    @Nullable String jsonl,
    @Nullable String cache) {
  /** Ends the run if any option makes no sense, so that it does not replace the result files. */
  public static RunOptions read(Interp interp) {
    RunOptions options =
        new RunOptions(
            shard(interp),
            OwnOption.RETRIES.count(interp, 0, Integer.MAX_VALUE),
            OwnOption.RESUME.isOn(interp, false),
            OwnOption.RERUN_FAILED.isOn(interp, false),
            OwnOption.MAX_FAILURES.count(interp, 0, Integer.MAX_VALUE),
            OwnOption.BASELINE.text(interp),
            OwnOption.JUNIT.text(interp),
            OwnOption.JSONL.text(interp),
            OwnOption.CACHE.text(interp));
    if (options.rerunFailed && options.resume) {
      throw Fatal.exit(interp, "runtest: --rerun-failed cannot be combined with --resume");
    }
    scriptTimeout(interp);
    return options;
  }

  /** The cache's directory, or null. Options that exist to run programs again turn it off here. */
  public @Nullable String cacheInUse() {
    boolean runsAgain = retries > 0;
    return cache == null || cache.isEmpty() || runsAgain ? null : cache;
  }

  /** In seconds. A board or a script may change it, so it is read for each script. */
  public static int scriptTimeout(Interp interp) {
    return OwnOption.SCRIPT_TIMEOUT.count(interp, 0, Integer.MAX_VALUE);
  }

  private static Shard shard(Interp interp) {
    String given = OwnOption.SHARD.text(interp);
    try {
      return given == null ? Shard.WHOLE : Shard.parse(given, Environment.of(interp).variables());
    } catch (IllegalArgumentException e) {
      throw Fatal.exit(interp, "runtest: --shard " + given + ": " + e.getMessage());
    }
  }
}
