package org.jruntest.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jruntest.framework.Globals;
import org.jruntest.run.parallel.Tally;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Reads and writes the variables from which an interpreter writes its summaries. */
final class Counters {
  /** The framework's counts, and those that GDB's suite adds to the summary in the same form. */
  private static final List<String> ARRAYS = List.of("::test_counts", "::CheckTestNames::counts");

  /** The names that GDB's suite has seen, by which it reports duplicates. */
  private static final String NAMES_SEEN = "::CheckTestNames::all_test_names";

  private static final String OF_RUN = ",total";
  private static final String OF_VARIANT = ",count";
  private static final String ERRORS = "::dejagnu::error::list";

  private final Frame variables;
  private final Globals globals;
  private final UnaryOperator<String> relocation;
  private final Map<String, Long> lastSeen = new HashMap<>();

  /** The relocation is applied to the text of errors. */
  Counters(Interp interp, UnaryOperator<String> relocation) {
    this.variables = interp.globals();
    this.globals = new Globals(interp);
    this.relocation = relocation;
  }

  /** Keeps the results of a retry from being taken for duplicates of the first attempt's. */
  void forgetNames() {
    globals.unset(NAMES_SEEN);
  }

  /** What has been counted since the last call. The interpreter forgets its errors and status. */
  Tally take() {
    List<String> errors = globals.list(ERRORS);
    errors.replaceAll(relocation);
    Tally tally = new Tally(growth(), globals.number("exit_status"), errors);
    globals.set(ERRORS, Value.EMPTY);
    globals.zero("exit_status");
    return tally;
  }

  /** What the work counts. The interpreter keeps all its state. */
  Tally measure(Runnable work) {
    growth();
    int earlierErrors = globals.get(ERRORS).asList().size();
    work.run();
    List<String> errors = globals.list(ERRORS);
    return new Tally(
        growth(),
        globals.number("exit_status"),
        errors.subList(Math.min(earlierErrors, errors.size()), errors.size()));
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

  /** Makes the interpreter's state that of one that had also run what the tally is of. */
  void add(Tally tally) {
    forEachCounter(
        (array, kind) -> {
          long amount = tally.counts().getOrDefault(array + " " + kind, 0L);
          for (String key : List.of(kind + OF_VARIANT, kind + OF_RUN)) {
            variables.set(array, key, variables.get(array, key).asLong() + amount);
          }
        });
    List<String> errors = globals.list(ERRORS);
    errors.addAll(tally.errors());
    globals.set(ERRORS, errors);
    if (tally.exitStatus() != 0) {
      globals.set("exit_status", tally.exitStatus());
    }
  }

  /** Makes the interpreter's state that of one that had run everything itself. */
  void publish(Tally ofVariant, Tally ofRun) {
    forEachCounter(
        (array, kind) -> {
          variables.set(
              array, kind + OF_VARIANT, ofVariant.counts().getOrDefault(array + " " + kind, 0L));
          variables.set(array, kind + OF_RUN, ofRun.counts().getOrDefault(array + " " + kind, 0L));
        });
    globals.set(ERRORS, ofRun.errors());
    globals.set("exit_status", ofRun.exitStatus());
  }

  private void forEachCounter(BiConsumer<String, String> action) {
    for (String array : ARRAYS) {
      for (String key : variables.keys(array)) {
        if (key.endsWith(OF_RUN)) {
          action.accept(array, key.substring(0, key.length() - OF_RUN.length()));
        }
      }
    }
  }
}
