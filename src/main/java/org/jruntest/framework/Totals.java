package org.jruntest.framework;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Value;

/**
 * The procedures that count results in the {@code test_counts} array. Each kind has a {@code count}
 * for the current variant, and a {@code total} for the run.
 */
final class Totals {
  private static final String COUNTS = "test_counts";
  private static final String OF_VARIANT = "count";
  private static final String OF_RUN = "total";

  /** A shorter description needs a second tab to reach the column of the numbers. */
  private static final int LONG_DESCRIPTION = 24;

  /** The names of one kind's elements, which keep their parsed form. */
  private record Counter(Value ofVariant, Value ofRun) {
    Counter(String kind) {
      this(
          Value.of(COUNTS + "(" + key(kind, OF_VARIANT) + ")"),
          Value.of(COUNTS + "(" + key(kind, OF_RUN) + ")"));
    }
  }

  private final Interp interp;
  private final Frame variables;
  private final Globals globals;
  private final Map<String, Counter> counters = new HashMap<>();

  Totals(Interp interp) {
    this.interp = interp;
    this.variables = interp.globals();
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure(Proc.INIT_TESTCOUNTS, "", (unused, args) -> initialise());
    interp.defineProcedure(Proc.INCR_COUNT, "name args", (unused, args) -> increment(args));
    interp.defineProcedure(Proc.RESET_VARS, "", (unused, args) -> startVariant());
    interp.defineProcedure(Proc.LOG_SUMMARY, "args", (unused, args) -> summarise(args));
  }

  private static Map<String, String> descriptions() {
    Map<String, String> descriptions = new TreeMap<>();
    descriptions.put("TOTAL", "testcases run");
    descriptions.put("WARNING", "warnings");
    descriptions.put("ERROR", "errors");
    for (Outcome outcome : Outcome.values()) {
      descriptions.put(outcome.name(), outcome.description());
    }
    return descriptions;
  }

  private Value initialise() {
    Map<String, String> descriptions = descriptions();
    for (Map.Entry<String, String> entry : descriptions.entrySet()) {
      String kind = entry.getKey();
      variables.set(COUNTS, key(kind, "name"), entry.getValue());
      variables.set(COUNTS, key(kind, OF_RUN), 0);
      if (!variables.exists(COUNTS, key(kind, OF_VARIANT))) {
        variables.set(COUNTS, key(kind, OF_VARIANT), 0);
      }
    }
    globals.set(Global.TEST_NAMES, descriptions.keySet());
    return Value.EMPTY;
  }

  private Value increment(Args args) {
    String kind = args.string(0);
    Counter counter = counters.computeIfAbsent(kind, Counter::new);
    if (!variables.exists(counter.ofVariant())) {
      return interp.call(Proc.PERROR, kind + " doesn't exist in incr_count");
    }
    long amount = args.has(1) ? args.get(1).asLong() : 1;
    add(counter.ofVariant(), amount);
    return add(counter.ofRun(), amount);
  }

  private Value add(Value name, long amount) {
    try (Watching.Pause unused = variables.adding(name, Access.ADD_NUMBER)) {
      return variables.set(name, Value.of(variables.get(name).asLong() + amount));
    }
  }

  private Value startVariant() {
    globals.zero(Global.PRMS_ID, Global.BUG_ID, Global.ERRCNT, Global.WARNCNT);
    globals.set(Global.WARNING_THRESHOLD, 3);
    globals.set(Global.PERROR_THRESHOLD, 1);
    for (String kind : globals.list(Global.TEST_NAMES)) {
      variables.set(COUNTS, key(kind, OF_VARIANT), 0);
    }
    return Value.TRUE;
  }

  private Value summarise(Args args) {
    String variant = args.has(0) ? "" : " for " + globals.text(Global.CURRENT_TARGET_NAME);
    interp.call(
        Proc.CLONE_OUTPUT,
        "\n\t\t=== " + globals.text(Global.TOOL) + " Summary" + variant + " ===\n");
    for (Outcome outcome : Outcome.values()) {
      long count = variables.get(COUNTS, key(outcome.name(), args.string(0, OF_VARIANT))).asLong();
      if (count > 0) {
        report(outcome, count);
      }
    }
    return Value.EMPTY;
  }

  private void report(Outcome outcome, long count) {
    String description = "# of " + variables.get(COUNTS, key(outcome.name(), "name"));
    Events.of(interp).on(new Event.Total(outcome, description, count));
    String tabs = description.length() < LONG_DESCRIPTION ? "\t\t" : "\t";
    interp.call(Proc.CLONE_OUTPUT, description + tabs + count);
  }

  private static String key(String kind, String field) {
    return kind + "," + field;
  }
}
