package org.jruntest.board;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.ProgramWatcher;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs commands on this machine: on a terminal, or on pipes where files are redirected. */
final class LocalExecution {
  private static final List<String> SPAWN_OPTIONS = List.of("-ignore", "SIGHUP");

  private final Interp interp;
  private final String commandLine;
  private final int seconds;

  private LocalExecution(Interp interp, String commandLine, int seconds) {
    this.interp = interp;
    this.commandLine = commandLine;
    this.seconds = seconds;
  }

  static void define(Interp interp) {
    interp.defineProcedure(Proc.LOCAL_EXEC, "commandline inp outp timeout", LocalExecution::exec);
    interp.defineProcedure(
        Proc.CLOSE_WAIT_PROGRAM, "program_id pid {wres_varname {}}", LocalExecution::closeAndWait);
  }

  private static Value exec(Interp interp, Args args) {
    LocalExecution execution = new LocalExecution(interp, args.string(0), args.integer(3));
    String input = args.string(1);
    if (!args.get(2).isEmpty()) {
      return execution.intoFile(input, args.string(2)).toValue();
    }
    return (input.isEmpty() ? execution.onTerminal() : execution.onPipe(input, null)).toValue();
  }

  private CommandResult onTerminal() {
    Spawned program;
    try {
      program =
          Spawns.of(interp)
              .inBatch(() -> Spawned.onTerminal(interp, "spawn -ignore SIGHUP " + commandLine));
    } catch (TclException e) {
      Verbose.say(interp, 1, "spawn failed: " + e.getMessage());
      return CommandResult.notRun("spawn failed");
    }
    return finish(program, null);
  }

  /** The output passes through us, because the log gets it too. */
  private CommandResult intoFile(String input, String file) {
    boolean mayRead = input.equals(file) || List.of(commandLine.split(" ", -1)).contains(file);
    try {
      CommandResult result = mayRead ? replacing(input, file) : filling(input, file);
      ProgramWatcher.of(interp).savedTo(file);
      return result.status() < 0 ? result : new CommandResult(result.status(), "");
    } catch (PosixException e) {
      return CommandResult.notRun(PosixErrors.of("couldn't write", file, e).result().toString());
    }
  }

  private CommandResult filling(String input, String file) {
    try (Descriptor output = LocalFiles.create(interp, file)) {
      return onPipe(input, output::write);
    }
  }

  /** Suites filter a file into itself, so its contents stay until the command has ended. */
  private CommandResult replacing(String input, String file) {
    FileStatus before = FileAccess.of(interp).findStatus(file, true);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    CommandResult result = onPipe(input, printed::writeBytes);
    FileStatus after = FileAccess.of(interp).findStatus(file, true);
    boolean writtenByCommand = after != null && (before == null || after.isModifiedSince(before));
    if (printed.size() > 0 || !writtenByCommand) {
      try (Descriptor output = LocalFiles.create(interp, file)) {
        output.write(printed.toByteArray());
      }
    }
    return result;
  }

  private CommandResult onPipe(String input, @Nullable Consumer<byte[]> copy) {
    Spawned program;
    try {
      program =
          Spawned.onPipe(
              interp, Pipelines.joined(commandLine, input), Direction.READ, SPAWN_OPTIONS);
    } catch (TclException e) {
      return CommandResult.notRun("open of " + commandLine + " failed: " + e.getMessage());
    }
    return finish(program, copy);
  }

  /** Every failure has the status 1, which suites test for. */
  private CommandResult finish(Spawned program, @Nullable Consumer<byte[]> copy) {
    Spawned.Output output = null;
    try {
      output = program.collect(seconds, copy, "program timed out");
    } finally {
      if (output == null || !output.complete()) {
        program.stop();
      }
    }
    int status = output.complete() && program.exitStatus() == 0 ? 0 : 1;
    Verbose.say(interp, 1, "output is " + output.text() + " status " + status);
    return new CommandResult(status, output.text());
  }

  /**
   * Ends the listed processes, unless that is -1. Returns 0, or 1 if there was nothing to wait for.
   */
  private static Value closeAndWait(Interp interp, Args args) {
    Value id = args.get(0);
    Processes.among(interp, id.toString(), args.get(1))
        .end(() -> Calls.attempt(interp, TclCommand.CLOSE, "-i", id));
    Value result;
    boolean failed = false;
    try {
      result = interp.call(TclCommand.WAIT, "-i", id);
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
