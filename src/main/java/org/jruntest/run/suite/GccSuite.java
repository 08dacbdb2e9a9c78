package org.jruntest.run.suite;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.jruntest.framework.FilePicks;
import org.jruntest.framework.Global;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/**
 * GCC's suites, and those built on its libraries. Under its own {@code make -j check}, each process
 * goes through every script in order and claims files.
 */
final class GccSuite {
  private static final String PICK = "gcc_parallel_test_run_p";
  private static final String SWITCH = "gcc_parallel_test_enable";

  private GccSuite() {}

  static boolean isLoaded(Interp interp) {
    return interp.findProcedure(PICK) != null;
  }

  static boolean dividesItself(Interp interp) {
    return interp.globals().exists(Global.ENV, "GCC_RUNTEST_PARALLELIZE_DIR");
  }

  /** Outside {@code make -j}, GCC defines these two as empty hooks. */
  static void connect(Interp interp, Predicate<String> picker) {
    AtomicBoolean enabled = new AtomicBoolean(true);
    Predicate<String> whileEnabled = file -> !enabled.get() || picker.test(file);
    FilePicks.of(interp).filterBy(whileEnabled);
    interp.defineProcedure(
        PICK, "testcase", (unused, args) -> Value.of(whileEnabled.test(args.string(0))));
    interp.defineProcedure(
        SWITCH,
        "val",
        (unused, args) -> {
          enabled.set(!args.get(0).is("0"));
          return Value.EMPTY;
        });
  }
}
