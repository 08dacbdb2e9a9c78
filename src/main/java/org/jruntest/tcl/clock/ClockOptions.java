package org.jruntest.tcl.clock;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The options that follow the first argument of {@code clock format}, {@code scan} or {@code add}.
 */
final class ClockOptions {
  private final Map<String, Value> given = new HashMap<>();

  private ClockOptions(Args args, List<String> allowed, boolean skipAmounts) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    for (int i = 1; i < args.size(); i += 2) {
      if (!skipAmounts || !args.get(i).isInteger()) {
        given.put(match(args.string(i), allowed), args.get(i + 1));
      }
    }
    Value locale = given.get("-locale");
    if (locale != null) {
      English.requireLocale(locale.toString());
    }
  }

  static ClockOptions of(Args args, String... allowed) {
    return new ClockOptions(args, List.of(allowed), false);
  }

  /** Ignores the pairs that start with an integer. */
  static ClockOptions amongAmounts(Args args, String... allowed) {
    return new ClockOptions(args, List.of(allowed), true);
  }

  private static String match(String word, List<String> allowed) {
    String option = Options.find(word, allowed);
    if (option == null) {
      throw TclException.error(
          "bad option \"" + word + "\": must be " + Options.describe(allowed),
          "CLOCK",
          "badOption",
          word);
    }
    return option;
  }

  @Nullable Value get(String option) {
    return given.get(option);
  }

  /** The zone that the options name, or else that of the interpreter's environment. */
  Zone zone(Interp interp) {
    Value gmt = given.get("-gmt");
    Value named = given.get("-timezone");
    if (gmt != null && named != null) {
      throw TclException.error(
          "cannot use -gmt and -timezone in same call", "CLOCK", "gmtWithTimezone");
    } else if (gmt != null && gmt.asBoolean()) {
      return new Offset(0, "GMT");
    }
    Zones zones = interp.attachment(Zones.class, unused -> new Zones());
    if (named != null && !named.isEmpty()) {
      return zones.require(named.toString());
    }
    Value preferred = interp.globals().find("env", "TCL_TZ");
    Value setting = preferred == null ? interp.globals().find("env", "TZ") : preferred;
    return zones.local(setting == null ? "" : setting.toString());
  }
}
