package org.jruntest.run.options;

import java.util.List;
import java.util.Locale;
import org.jruntest.framework.Globals;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The options and settings that DejaGnu lacks. Each is a variable of its name in {@code
 * ::jruntest}, so a configuration file can set it too.
 */
public enum OwnOption {
  JOBS,
  SHARD,
  RETRIES,
  REPEAT,
  FLAKY_LIST,
  RESUME,
  RERUN_FAILED,
  BASELINE,
  MAX_FAILURES,
  SCRIPT_TIMEOUT,
  JUNIT,
  JUNIT_FAILURES_ONLY,
  JUNIT_MAX_SIZE,
  JSONL,
  FIND_RACES,
  REPRO_NOTES,
  CACHE,
  CACHE_SIZE,
  CACHE_KEY,
  UNCACHED,
  EXCLUSIVE,
  UNSPLIT,
  TOGETHER,
  SPECULATE,
  INDEPENDENT;

  public static final String NAMESPACE = "::jruntest::";

  private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

  /** Its name on the command line, without the dashes. */
  public String word() {
    return word;
  }

  public String variable() {
    return NAMESPACE + word;
  }

  @Nullable String text(Interp interp) {
    Value value = interp.globals().find(variable());
    return value == null ? null : value.toString();
  }

  List<String> list(Interp interp) {
    return new Globals(interp).list(variable());
  }

  public boolean isOn(Interp interp, boolean fallback) {
    String given = text(interp);
    try {
      return given == null ? fallback : !given.isEmpty() && Value.of(given).asBoolean();
    } catch (TclException e) {
      throw Fatal.exit(interp, "runtest: " + variable() + " must be 0 or 1, not \"" + given + "\"");
    }
  }

  /** The option's value, or the fallback; one that is no count ends the run. */
  public int count(Interp interp, int fallback, int most) {
    return count(interp, fallback, 0, most);
  }

  int count(Interp interp, int fallback, int least, int most) {
    Value given = interp.globals().find(variable());
    if (given != null && !(given.isLong() && given.asLong() >= least && given.asLong() <= most)) {
      throw Fatal.exit(
          interp,
          "runtest: --"
              + word
              + " needs a whole number from "
              + least
              + " to "
              + most
              + ", not \""
              + given
              + "\"");
    }
    return given == null ? fallback : given.asInt();
  }
}
