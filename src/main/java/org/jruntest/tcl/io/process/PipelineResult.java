package org.jruntest.tcl.io.process;

import java.util.List;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Signal;
import org.jruntest.tcl.io.system.Lines;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** What a finished pipeline wrote, and how each of its commands ended. */
public record PipelineResult(String output, String errors, List<Ending> endings) {
  /** How one command ended. */
  public record Ending(int pid, ExitStatus status) {
    private Value errorCode() {
      int signal = status.signal();
      return status.wasKilled()
          ? Value.list("CHILDKILLED", pid, Signal.nameOf(signal), Signal.messageOf(signal))
          : Value.list("CHILDSTATUS", pid, status.code());
    }
  }

  /** The output; but if a command failed or wrote to standard error, an error that includes it. */
  public Value toValue(boolean keepsNewline) {
    Ending failure = null;
    for (Ending ending : endings) {
      failure = ending.status().isSuccess() ? failure : ending;
    }
    String text = output + (errors.isEmpty() ? describeFailures() : errors);
    Value result = Value.of(keepsNewline ? text : Lines.withoutLastNewline(text));
    if (failure == null && errors.isEmpty()) {
      return result;
    }
    throw TclException.error(result, failure == null ? Value.of("NONE") : failure.errorCode());
  }

  private String describeFailures() {
    StringBuilder kills = new StringBuilder();
    boolean anyBadExit = false;
    for (Ending ending : endings) {
      if (ending.status().wasKilled()) {
        kills
            .append("child killed: ")
            .append(Signal.messageOf(ending.status().signal()))
            .append('\n');
      }
      anyBadExit |= ending.status().code() != 0;
    }
    return anyBadExit ? "child process exited abnormally" : kills.toString();
  }
}
