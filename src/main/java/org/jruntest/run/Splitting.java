package org.jruntest.run;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jruntest.framework.FilePicks;
import org.jruntest.run.parallel.PickingLoops;
import org.jruntest.run.parallel.ProcedureTexts;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Decides which scripts may be split, and which calls within them pick a file. */
final class Splitting {
  private static final String GCC_PICK = "gcc_parallel_test_run_p";
  private static final String GCC_SWITCH = "gcc_parallel_test_enable";

  /** Null for a suite like GCC's, whose scripts are all written to be split. */
  private final @Nullable PickingLoops loops;

  /** The interpreter must have run no script, so that every shard decides alike. */
  Splitting(Interp interp, ProcedureTexts procedures) {
    loops = interp.findProcedure(GCC_PICK) != null ? null : new PickingLoops(procedures);
  }

  boolean allows(Interp interp, String script) {
    return loops == null || loops.picks(ScriptTexts.read(interp, script));
  }

  /** Has the worker's interpreter ask the picker about each file. */
  void connect(Interp interp, Predicate<String> picker) {
    if (loops == null) {
      connectGcc(interp, picker);
      return;
    }
    Map<Procedure, Boolean> picking = new WeakHashMap<>();
    FilePicks.of(interp)
        .filterBy(
            file -> {
              Procedure caller = callerOfFilter(interp.frame());
              return (caller != null
                      && !picking.computeIfAbsent(
                          caller, procedure -> PickingLoops.hasLoop(procedure.body())))
                  || picker.test(file);
            });
  }

  /** Looks past any wrapper that a suite has put in the place of {@code runtest_file_p}. */
  private static @Nullable Procedure callerOfFilter(Frame filter) {
    Frame frame = filter.caller();
    while (frame != null && frame.level() > 0 && frame.words().get(0).is("runtest_file_p")) {
      frame = frame.caller();
    }
    return frame == null ? null : frame.procedure();
  }

  /** Outside {@code make -j}, GCC defines these two as empty hooks. */
  private static void connectGcc(Interp interp, Predicate<String> picker) {
    AtomicBoolean enabled = new AtomicBoolean(true);
    Predicate<String> whileEnabled = file -> !enabled.get() || picker.test(file);
    FilePicks.of(interp).filterBy(whileEnabled);
    interp.defineProcedure(
        GCC_PICK, "testcase", (unused, args) -> Value.of(whileEnabled.test(args.string(0))));
    interp.defineProcedure(
        GCC_SWITCH,
        "val",
        (unused, args) -> {
          enabled.set(!args.get(0).is("0"));
          return Value.EMPTY;
        });
  }
}
