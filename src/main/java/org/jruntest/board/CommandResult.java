package org.jruntest.board;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** How a command ended: its exit status, negative if it could not be run, and its output. */
public record CommandResult(int status, String output) {
  public static CommandResult notRun(String cause) {
    return new CommandResult(-1, cause);
  }

  /** Reads the list that {@code remote_exec} and {@code remote_wait} return. */
  public static CommandResult of(Value result) {
    TclList parts = result.asList();
    int status = !parts.isEmpty() && parts.get(0).isLong() ? parts.get(0).asInt() : -1;
    return new CommandResult(status, parts.size() > 1 ? parts.get(1).toString() : "");
  }

  /** Calls {@code remote_exec} with the arguments. */
  public static CommandResult ofRemoteExec(Interp interp, Object... arguments) {
    return of(interp.call("remote_exec", arguments));
  }

  public boolean succeeded() {
    return status == 0;
  }

  public Value toValue() {
    return Value.list(status, output);
  }
}
