package org.jruntest.board;

import org.jruntest.framework.Proc;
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
    return of(interp.call(Proc.REMOTE_EXEC, arguments));
  }

  public boolean succeeded() {
    return status == 0;
  }

  /** This result with the status that the status wrapper printed, if any, and without that line. */
  public CommandResult withBoardStatus(Interp interp) {
    interp.frame().set("output", output);
    int printed = interp.call(Proc.CHECK_FOR_BOARD_STATUS, "output").asInt();
    return new CommandResult(
        printed < 0 ? status : printed, interp.frame().get("output").toString());
  }

  /** The output as {@code exec} gives it: with plain line ends, and none after the last line. */
  public String outputAsText() {
    String text = output.replace("\r\n", "\n");
    return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
  }

  public Value toValue() {
    return Value.list(status, output);
  }
}
