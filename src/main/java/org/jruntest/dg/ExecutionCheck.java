package org.jruntest.dg;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Runs the program that the tool made, and checks how it ends and what it prints. */
final class ExecutionCheck {
  private final Interp interp;
  private final Frame frame;
  private final Results results;

  ExecutionCheck(Interp interp) {
    this.interp = interp;
    frame = interp.frame();
    results = new Results(interp);
  }

  void run(Plan plan) {
    Value program = frame.get(Variables.OUTPUT_FILE);
    if (!interp.call(TclCommand.FILE, "exists", program).asBoolean()) {
      results.record("unresolved", "compilation failed to produce executable");
      return;
    }
    Value loaded = interp.call(frame.get(Global.TOOL) + "_load", program);
    Value status = frame.set("status", Variables.element(loaded, 0));
    Value output = frame.set("output", Variables.element(loaded, 1));
    results.expectFailureIf(plan.isExpectedToFail());
    results.record(status.toString(), "execution test");
    if (status.is("pass")) {
      interp.call(Proc.VERBOSE, "Exec succeeded.", 3);
      TclList expected = frame.get(Variables.OUTPUT_PATTERN).asList();
      if (expected.size() > 1) {
        results.expectFailureIf(expected.get(0).is(Selection.EXPECTED_TO_FAIL.letter));
        checkOutput(output, expected.get(1));
      }
    }
  }

  private void checkOutput(Value output, Value pattern) {
    boolean matches = interp.call(TclCommand.REGEXP, "--", pattern, output).asBoolean();
    results.record(matches ? "pass" : "fail", "output pattern test");
    if (!matches) {
      interp.call(
          TclCommand.SEND_LOG, "Output was:\n" + output + "\nShould match:\n" + pattern + "\n");
    }
    interp.call(
        Proc.VERBOSE, (matches ? "Passed" : "Failed") + " test for output pattern " + pattern, 3);
  }
}
