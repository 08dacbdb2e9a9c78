package org.jruntest.dg;

import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Checks what the tool printed: each expected message, and then that nothing else is left. */
final class OutputCheck {
  /** The results with which a suite's prune procedure can end a test, as {@code ::result::why}. */
  private static final List<String> VERDICTS = List.of("untested", "unresolved", "unsupported");

  private final Interp interp;
  private final Frame frame;
  private final Results results;

  OutputCheck(Interp interp) {
    this.interp = interp;
    frame = interp.frame();
    results = new Results(interp);
  }

  /** Tells whether the test goes on. */
  boolean run() {
    for (Value message : frame.get(Variables.MESSAGES).asList()) {
      interp.call(Proc.VERBOSE, "Scanning for message: " + message, 4);
      check(ExpectedMessage.from(message));
    }
    if (!prune()) {
      return false;
    }
    if (!frame.get(Variables.BATCH_MODE).asBoolean()) {
      checkExcess();
    }
    return true;
  }

  private void check(ExpectedMessage message) {
    boolean found =
        interp
            .call(
                "regsub",
                "-all",
                "--",
                message.linesPattern(),
                output(),
                "\n",
                Variables.TOOL_OUTPUT)
            .asBoolean();
    if (found) {
      frame.set(Variables.TOOL_OUTPUT, interp.call(TclCommand.STRING, "trimleft", output()));
    }
    MessageKind kind = MessageKind.labelled(message.label());
    if (kind != null) {
      results.record(
          kind.outcome(message.label(), found),
          message.comment() + " (test for " + kind.subject + ", line " + lineOf(message) + ")");
    }
  }

  private String lineOf(ExpectedMessage message) {
    Value scanned = interp.call("scan", message.location(), frame.get(Variables.LINE_FORMAT));
    Value number = Variables.element(scanned, 0);
    return number.isEmpty() ? message.location() : number.toString();
  }

  private boolean prune() {
    frame.set(Variables.TOOL_OUTPUT, interp.call(Proc.PRUNE_WARNINGS, output()));
    String ownPruner = frame.get(Global.TOOL) + "-dg-prune";
    if (interp.findProcedure(ownPruner) == null) {
      return true;
    }
    String pruned = interp.call(ownPruner, frame.get(Global.TARGET_TRIPLET), output()).toString();
    frame.set(Variables.TOOL_OUTPUT, pruned);
    for (String verdict : VERDICTS) {
      String mark = "::" + verdict + "::";
      if (pruned.startsWith(mark)) {
        interp.call(verdict, results.name() + ": " + pruned.substring(mark.length()));
        return false;
      }
    }
    return true;
  }

  private void checkExcess() {
    String excess = withoutEmptyLines(output().toString());
    frame.set(Variables.TOOL_OUTPUT, excess);
    results.expectFailureIf(frame.get(Variables.EXCESS_EXPECTED).asBoolean());
    results.record(excess.isEmpty() ? "pass" : "fail", "(test for excess errors)");
    if (!excess.isEmpty()) {
      interp.call(TclCommand.SEND_LOG, "Excess errors:\n" + excess + "\n");
    }
  }

  private static String withoutEmptyLines(String text) {
    StringBuilder kept = new StringBuilder();
    char previous = '\n';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '\n' || previous != '\n') {
        kept.append(c);
      }
      previous = c;
    }
    return kept.toString();
  }

  private Value output() {
    return frame.get(Variables.TOOL_OUTPUT);
  }
}
