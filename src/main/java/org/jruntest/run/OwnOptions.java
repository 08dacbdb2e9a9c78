package org.jruntest.run;

import org.jruntest.framework.Globals;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads the options that DejaGnu lacks. Each is a variable of its name in {@code ::jruntest}, so a
 * configuration file can set it too.
 */
public final class OwnOptions {
  private OwnOptions() {}

  public static String variable(String option) {
    return "::jruntest::" + option;
  }

  static @Nullable Value find(Interp interp, String option) {
    return interp.globals().find(variable(option));
  }

  static boolean isGiven(Interp interp, String option) {
    return interp.globals().exists(variable(option));
  }

  static boolean isOn(Interp interp, String option) {
    return new Globals(interp).isOn(variable(option));
  }

  /** The option's value, or the fallback; one that is no count ends the run. */
  static int count(Interp interp, String option, int fallback, int most) {
    Value given = find(interp, option);
    if (given != null && !(given.isLong() && given.asLong() >= 0 && given.asLong() <= most)) {
      Fatal.exit(
          interp,
          "runtest: --"
              + option
              + " needs a whole number from 0 to "
              + most
              + ", not \""
              + given
              + "\"");
    }
    return given == null ? fallback : given.asInt();
  }

  /** Ends the run, because it was given two options that exclude each other. */
  static void refuse(Interp interp, String option, String other) {
    Fatal.exit(interp, "runtest: --" + option + " cannot be combined with --" + other);
  }
}
