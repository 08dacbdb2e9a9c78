package org.jruntest.run.options;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Interp;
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
 */
public record Division(
    int jobs,
    ScriptPatterns exclusive,
    ScriptPatterns unsplit,
    List<ScriptPatterns> together,
    boolean speculates,
    @Nullable Independence declared) {
  private static final int MOST_JOBS = 1024;

  /** Reads the settings, and ends the run if one makes no sense. */
  public static Division read(Interp interp) {
    int jobs = OwnOption.JOBS.count(interp, 1, MOST_JOBS);
    List<ScriptPatterns> together = new ArrayList<>();
    for (String group : OwnOption.TOGETHER.list(interp)) {
      together.add(new ScriptPatterns(Value.of(group).asList().toStrings()));
    }
    return new Division(
        jobs == 0 ? Runtime.getRuntime().availableProcessors() : jobs,
        new ScriptPatterns(OwnOption.EXCLUSIVE.list(interp)),
        new ScriptPatterns(OwnOption.UNSPLIT.list(interp)),
        together,
        OwnOption.SPECULATE.isOn(interp, true),
        declared(interp));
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
