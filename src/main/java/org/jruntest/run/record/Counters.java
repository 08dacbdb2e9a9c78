package org.jruntest.run.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.ScriptErrors;
import org.jruntest.report.Outcome;
import org.jruntest.run.options.Fatal;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;

/** Reads and writes the variables from which an interpreter writes its summaries. */
public final class Counters {
  private static final String COUNTS = "::test_counts";
  private static final String OF_RUN = ",total";
  private static final String OF_VARIANT = ",count";

  /** The counters at one moment. */
  public record Saved(Map<List<String>, Value> counts, Value errors, Value exitStatus) {}

  private final Interp interp;
  private final Frame variables;
  private final Globals globals;
  private final List<String> arrays = new ArrayList<>(List.of(COUNTS));
  private final UnaryOperator<String> relocation;
  private final Map<String, Long> lastSeen = new HashMap<>();

  /**
   * @param suiteArrays the arrays in which a suite counts as the framework does
   * @param relocation is applied to the text of errors
   */
  public Counters(Interp interp, List<String> suiteArrays, UnaryOperator<String> relocation) {
    this.interp = interp;
    this.variables = interp.globals();
    this.globals = new Globals(interp);
    this.relocation = relocation;
    arrays.addAll(suiteArrays);
  }

  /** Whether the thing is one of the framework's counters, which a merge of shards adds up. */
  public static boolean include(Thing thing) {
    if (thing.kind() != Thing.Kind.VARIABLE && thing.kind() != Thing.Kind.ELEMENT) {
      return false;
    }
    Thing variable = thing.variable();
    return variable.equals(Thing.global(Names.tail(COUNTS)))
        || variable.equals(Thing.global(Global.EXIT_STATUS.text()))
        || ScriptErrors.LIST.equals(variable.owner() + "::" + variable.name());
  }

  /** What one result that fails the run adds. */
  static Tally ofFailure(Outcome outcome) {
    return new Tally(Map.of(COUNTS + " " + outcome, 1L), Fatal.STATUS, List.of());
  }

  /** What has been counted since the last call. The interpreter forgets its errors and status. */
  public Tally take() {
    List<String> errors = globals.list(ScriptErrors.LIST);
    errors.replaceAll(relocation);
    Tally tally = new Tally(growth(), globals.number(Global.EXIT_STATUS), errors);
    globals.set(ScriptErrors.LIST, Value.EMPTY);
    globals.zero(Global.EXIT_STATUS);
    return tally;
  }

  /** What the work counts. The interpreter keeps all its state. */
  public Tally measure(Runnable work) {
    int earlierErrors;
    try (Watching.Pause unused = interp.watching().pause()) {
      growth();
      earlierErrors = globals.get(ScriptErrors.LIST).asList().size();
    }
    work.run();
    try (Watching.Pause unused = interp.watching().pause()) {
      List<String> errors = globals.list(ScriptErrors.LIST);
      return new Tally(
          growth(),
          globals.number(Global.EXIT_STATUS),
          errors.subList(Math.min(earlierErrors, errors.size()), errors.size()));
    }
  }

  private Map<String, Long> growth() {
    Map<String, Long> growth = new HashMap<>();
    forEachCounter(
        (array, kind) -> {
          String name = array + " " + kind;
          long now = variables.get(array, kind + OF_RUN).asLong();
          long before = Objects.requireNonNullElse(lastSeen.put(name, now), 0L);
          if (now != before) {
            growth.put(name, now - before);
          }
        });
    return growth;
  }

  public Saved save() {
    try (Watching.Pause unused = interp.watching().pause()) {
      Map<List<String>, Value> counts = new HashMap<>();
      forEachCounter(
          (array, kind) -> {
            for (String key : List.of(kind + OF_VARIANT, kind + OF_RUN)) {
              counts.put(List.of(array, key), variables.get(array, key));
            }
          });
      return new Saved(counts, globals.get(ScriptErrors.LIST), globals.get(Global.EXIT_STATUS));
    }
  }

  /** Makes the state that of an interpreter that has run only what the tally is of since then. */
  public void restore(Saved saved, Tally since) {
    forEachCounter(
        (array, kind) -> {
          long amount = since.counts().getOrDefault(array + " " + kind, 0L);
          for (String key : List.of(kind + OF_VARIANT, kind + OF_RUN)) {
            long before = saved.counts().getOrDefault(List.of(array, key), Value.FALSE).asLong();
            variables.set(array, key, before + amount);
          }
        });
    List<String> errors = saved.errors().asList().toStrings();
    errors.addAll(since.errors());
    globals.set(ScriptErrors.LIST, errors);
    globals.set(
        Global.EXIT_STATUS,
        since.exitStatus() != 0 ? Value.of(since.exitStatus()) : saved.exitStatus());
  }

  private void forEachCounter(BiConsumer<String, String> action) {
    for (String array : arrays) {
      for (String key : variables.keys(array)) {
        if (key.endsWith(OF_RUN)) {
          action.accept(array, key.substring(0, key.length() - OF_RUN.length()));
        }
      }
    }
  }
}
