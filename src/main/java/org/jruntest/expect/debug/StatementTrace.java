package org.jruntest.expect.debug;

import org.jruntest.expect.log.Transcript;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The {@code strace} command: prints commands before they run, down to some depth. */
public final class StatementTrace implements CommandTrace {
  private final Interp interp;
  private final Transcript transcript;
  private int deepest;
  private int depth;

  public StatementTrace(Interp interp, Transcript transcript) {
    this.interp = interp;
    this.transcript = transcript;
  }

  public Value command(Args args) {
    if (args.has(0) && args.get(0).is("-info")) {
      return Value.of(deepest);
    } else if (args.size() != 1) {
      throw TclException.error("usage: trace level");
    }
    deepest = args.integer(0);
    if (deepest > 0) {
      interp.watch(this);
    } else {
      interp.unwatch(this);
      // We will not hear the end of the commands that are running, this one among them.
      depth = 0;
    }
    return Value.EMPTY;
  }

  @Override
  public void entering(Interp caller, Value call) {
    depth++;
    if (depth <= deepest) {
      CallSite site = interp.stack().currentSite();
      String number = (depth < 10 ? " " : "") + depth;
      transcript.toError(
          number + "  ".repeat(depth) + (site == null ? call : site.text()) + "\r\n");
    }
  }

  @Override
  public void left(Interp caller, Value call, int code, Value result) {
    depth = Math.max(0, depth - 1);
  }
}
