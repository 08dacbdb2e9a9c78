package org.jruntest.run.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * How a run may be divided. Board files have a say, so it is read once the first board is set up.
 *
 * @param exclusive the scripts that must run alone
 * @param unsplit the scripts whose files must not be divided
 * @param together groups of scripts, each of which must stay in one shard
 * @param speculates whether scripts may run ahead of their turn
 * @param declared what the user promises of the suite, if anything
 * @param jobserver where the workers get leave to work, if {@code -j 0} runs under make
 */
public record Division(
    int jobs,
    ScriptPatterns exclusive,
    ScriptPatterns unsplit,
    List<ScriptPatterns> together,
    boolean speculates,
    @Nullable Independence declared,
    @Nullable Jobserver jobserver) {
  private static final int MOST_JOBS = 1024;

  /** Reads the settings, and ends the run if one makes no sense. */
  public static Division read(Interp interp) {
    int jobs = OwnOption.JOBS.count(interp, 1, MOST_JOBS);
    List<ScriptPatterns> together = new ArrayList<>();
    for (String group : OwnOption.TOGETHER.list(interp)) {
      together.add(new ScriptPatterns(Value.of(group).asList().toStrings()));
    }
    Jobserver jobserver =
        jobs == 0
            ? Jobserver.in(Objects.requireNonNullElse(Environment.of(interp).get("MAKEFLAGS"), ""))
            : null;
    return new Division(
        jobs == 0 ? mostThatCanWork(jobserver) : jobs,
        new ScriptPatterns(OwnOption.EXCLUSIVE.list(interp)),
        new ScriptPatterns(OwnOption.UNSPLIT.list(interp)),
        together,
        OwnOption.SPECULATE.isOn(interp, true),
        declared(interp),
        jobserver);
  }

  private static int mostThatCanWork(@Nullable Jobserver jobserver) {
    if (jobserver != null && jobserver.path() == null) {
      return 1;
    }
    return jobserver != null && jobserver.limit() > 0
        ? Math.min(jobserver.limit(), MOST_JOBS)
        : Runtime.getRuntime().availableProcessors();
  }

  private static @Nullable Independence declared(Interp interp) {
    String given = OwnOption.INDEPENDENT.text(interp);
    for (Independence choice : Independence.values()) {
      if (choice.name().equalsIgnoreCase(given)) {
        return choice;
      }
    }
    if (given != null) {
      throw Fatal.exit(
          interp,
          "runtest: "
              + OwnOption.INDEPENDENT.variable()
              + " must be scripts, files or nothing, not \""
              + given
              + "\"");
    }
    return null;
  }
}
