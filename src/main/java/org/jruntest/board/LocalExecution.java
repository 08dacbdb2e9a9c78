package org.jruntest.board;

import java.io.OutputStream;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs commands on this machine: on a terminal, or on pipes where files are redirected. */
final class LocalExecution {
  private static final List<String> SPAWN_OPTIONS = List.of("-ignore", "SIGHUP");

  private LocalExecution() {}

  static void define(Interp interp) {
    interp.defineProcedure(
        "local_exec", "commandline inp outp timeout", (in, args) -> exec(in, args).toValue());
    interp.defineProcedure(
        "close_wait_program", "program_id pid {wres_varname {}}", LocalExecution::closeAndWait);
  }

  private static CommandResult exec(Interp interp, Args args) {
    int seconds = args.integer(3);
    boolean redirected = !args.get(1).isEmpty() || !args.get(2).isEmpty();
    return redirected
        ? onPipes(interp, args.string(0), args.string(1), args.string(2), seconds)
        : onTerminal(interp, args.string(0), seconds);
  }

  private static CommandResult onTerminal(Interp interp, String commandLine, int seconds) {
    Spawned program;
    try {
      program = Spawned.onTerminal(interp, "spawn -ignore SIGHUP " + commandLine);
    } catch (TclException e) {
      Messages.verbose(interp, "spawn failed: " + e.getMessage(), 1);
      return CommandResult.notRun("spawn failed");
    }
    return finish(interp, program, seconds, null);
  }

  private static CommandResult onPipes(
      Interp interp, String commandLine, String input, String output, int seconds) {
    Spawned program;
    try {
      String pipeline =
          Pipelines.reading(commandLine, input)
              + (output.isEmpty() ? "" : " | tee " + ListFormat.quote(output));
      program =
          Spawned.onPipe(interp, pipeline.replace(" 2>@1 | tee ", " |& tee "), "r", SPAWN_OPTIONS);
    } catch (TclException e) {
      return CommandResult.notRun("open of " + commandLine + " failed: " + e.getMessage());
    }
    CommandResult result = finish(interp, program, seconds, null);
    return output.isEmpty() ? result : new CommandResult(result.status(), "");
  }

  /** Every failure has the status 1, which suites test for. */
  private static CommandResult finish(
      Interp interp, Spawned program, int seconds, @Nullable OutputStream copy) {
    Spawned.Output output = program.collect(seconds, copy, "program timed out");
    int status = 1;
    if (output.complete()) {
      status = program.exitStatus() == 0 ? 0 : 1;
    } else {
      program.stop();
    }
    Messages.verbose(interp, "output is " + output.text() + " status " + status, 1);
    return new CommandResult(status, output.text());
  }

  /** Returns 0, or 1 if there was nothing to wait for. */
  private static Value closeAndWait(Interp interp, Args args) {
    Calls.attempt(interp, "close", "-i", args.get(0));
    Value result;
    boolean failed = false;
    try {
      result = interp.call("wait", "-i", args.get(0));
    } catch (TclException e) {
      result = e.result();
      failed = true;
    }
    if (!args.get(2).isEmpty()) {
      Calls.callerFrame(interp).set(args.get(2), result);
    }
    return Value.of(failed);
  }
}
