package org.jruntest.run.options;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jspecify.annotations.Nullable;

/** Our own options that hold for a whole run. They are read once, after the tool's init file. */
public record RunOptions(
    Shard shard,
    int retries,
    int repeat,
    @Nullable String flakyList,
    boolean resume,
    boolean rerunFailed,
    int maxFailures,
    @Nullable String baseline,
    @Nullable Junit junit,
    @Nullable String jsonl,
    @Nullable String cache) {
  /** The JUnit report. With a size of 0 it is one file, however large. */
  public record Junit(String file, boolean failuresOnly, int megabytes) {}

  /** Ends the run if any option makes no sense, so that it does not replace the result files. */
  public static RunOptions read(Interp interp) {
    int repeat = OwnOption.REPEAT.count(interp, 0, 1, Integer.MAX_VALUE);
    int retries = OwnOption.RETRIES.count(interp, 0, Integer.MAX_VALUE);
    RunOptions options =
        new RunOptions(
            shard(interp),
            // A retry would hide what the runs are meant to find.
            repeat > 0 ? 0 : retries,
            repeat,
            OwnOption.FLAKY_LIST.text(interp),
            OwnOption.RESUME.isOn(interp, false),
            OwnOption.RERUN_FAILED.isOn(interp, false),
            OwnOption.MAX_FAILURES.count(interp, 0, Integer.MAX_VALUE),
            OwnOption.BASELINE.text(interp),
            junit(interp),
            OwnOption.JSONL.text(interp),
            OwnOption.CACHE.text(interp));
    if (options.rerunFailed && options.resume) {
      throw Fatal.exit(interp, "runtest: --rerun-failed cannot be combined with --resume");
    }
    if (repeat > 0 && options.resume) {
      throw Fatal.exit(interp, "runtest: --repeat cannot be combined with --resume");
    }
    if (repeat == 0 && options.flakyList != null) {
      throw Fatal.exit(interp, "runtest: --flaky-list needs --repeat");
    }
    scriptTimeout(interp);
    return options;
  }

  /** The names of the reports that the run writes beside its result files. */
  public List<String> reportFiles() {
    return Stream.of(junit == null ? null : junit.file(), jsonl, flakyList)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The cache's directory, or null. Options that exist to run programs again turn it off here. */
  public @Nullable String cacheInUse() {
    boolean runsAgain = retries > 0 || repeat > 0;
    return cache == null || cache.isEmpty() || runsAgain ? null : cache;
  }

  /** In seconds. A board or a script may change it, so it is read for each script. */
  public static int scriptTimeout(Interp interp) {
    return OwnOption.SCRIPT_TIMEOUT.count(interp, 0, Integer.MAX_VALUE);
  }

  private static @Nullable Junit junit(Interp interp) {
    String file = OwnOption.JUNIT.text(interp);
    boolean failuresOnly = OwnOption.JUNIT_FAILURES_ONLY.isOn(interp, false);
    int megabytes = OwnOption.JUNIT_MAX_SIZE.count(interp, 0, Integer.MAX_VALUE);
    return file == null ? null : new Junit(file, failuresOnly, megabytes);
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
