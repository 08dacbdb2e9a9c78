package org.jruntest.toolchain;

import java.util.List;
import org.jruntest.board.Calls;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** One run of a tool on the host: its exit status, and what it printed less the known noise. */
final class ToolRun {
  /** Where a tool on a remote host writes, before the file is fetched. */
  static final String REMOTE_OUTPUT = "a.out";

  private final Interp interp;
  private final Value status;
  private final Value printed;

  /** Runs the command; any further words are those that {@code remote_exec} takes after it. */
  ToolRun(Interp interp, String command, String... more) {
    this.interp = interp;
    TclList result =
        Calls.call(interp, Proc.REMOTE_EXEC, TclList.from(List.of(more)), "host", command).asList();
    status = result.isEmpty() ? Value.EMPTY : result.get(0);
    printed = result.size() < 2 ? Value.EMPTY : result.get(1);
  }

  /** Logs how the tool ended, and returns its pruned output. */
  Value report(String tool, String outputHeading) {
    Value output = interp.call(Proc.PRUNE_WARNINGS, printed);
    if (failed()) {
      interp.call(Proc.VERBOSE, "-log", tool + " exited with status " + status);
    }
    if (!printed.isEmpty()) {
      interp.call(Proc.VERBOSE, outputHeading + ":\n" + printed, 2);
    }
    return output;
  }

  /** As {@link #report}, but never empty after a failure: callers take no output for success. */
  Value reportVisibly(String tool, String outputHeading) {
    Value output = interp.call(TclCommand.STRING, "trimleft", report(tool, outputHeading), "\r\n");
    return failed() && output.isEmpty() ? Value.of("exit status is " + status) : output;
  }

  private boolean failed() {
    return !status.is("0");
  }
}
