package org.jruntest.run.script;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.jruntest.board.LoadHook;
import org.jruntest.framework.Doubt;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.framework.KnownFailures;
import org.jruntest.framework.Proc;
import org.jruntest.framework.ScriptErrors;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.report.Event;
import org.jruntest.report.ReportException;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.Script;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Runs one test script. Whatever goes wrong in it is recorded, and the run can go on. */
public final class ScriptRunner {
  private final Interp interp;
  private final Globals globals;
  private final FileAccess files;

  public ScriptRunner(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
    this.files = FileAccess.of(interp);
  }

  public void define() {
    interp.defineProcedure(
        Proc.RUNTEST, "test_file_name", (unused, args) -> runFile(args.string(0)));
  }

  public void run(Script script) {
    Events.of(interp).on(new Event.ScriptStarted(script.path()));
    String directory = FileNames.dirname(script.path());
    globals.set("test_name", script.path());
    KnownFailures.of(interp).enterScript(script.path());
    if (!script.opens().isEmpty()) {
      globals.set(Global.DIR, script.opens());
    }
    globals.set(Global.TESTDIR, directory);
    globals.set(
        Global.SUBDIR, interp.call(Proc.RELATIVE_FILENAME, globals.get(Global.SRCDIR), directory));
    globals.set(Global.RUNTESTS, Value.list(script.fileName(), script.arguments()));
    guard(script.path(), () -> interp.call(Proc.RUNTEST, script.path()));
    // What went wrong after this script's last result says nothing about the next script's first.
    globals.zero(Global.ERRCNT, Global.WARNCNT);
    KnownFailures.of(interp).enterScript("");
    Doubt.of(interp).clear();
    Events.of(interp).on(new Event.ScriptFinished(script.path()));
  }

  private Value runFile(String path) {
    interp.call(Proc.CLONE_OUTPUT, "Running " + path + " ...");
    globals.zero(Global.PRMS_ID, Global.BUG_ID);
    globals.set(Global.TEST_RESULT, "");
    globals.set(Global.TESTDIR, FileNames.dirname(path));
    if (!files.exists(path)) {
      return interp.call(Proc.PERROR, path + " does not exist.", 0);
    }
    LoadHook.of(interp).enterScript(path);
    KnownFailures.of(interp).enterScript(path);
    long start = System.nanoTime();
    String tool = globals.text(Global.TOOL);
    guard(
        path,
        () ->
            limit(
                path,
                () -> {
                  Hooks.callIfDefined(interp, tool + "_init", path);
                  source(path);
                }));
    guard(path, () -> limit(path, () -> Hooks.callIfDefined(interp, tool + "_finish")));
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    Verbose.log(interp, 4, "testcase " + path + " completed in " + seconds + " seconds");
    return Value.EMPTY;
  }

  private void source(String path) {
    TclException error = Sourcing.attempt(interp, path, "$test_file_name\" msg");
    if (error != null) {
      throw error;
    }
  }

  private void limit(String path, Runnable step) {
    int seconds = RunOptions.scriptTimeout(interp);
    if (seconds == 0) {
      step.run();
    } else if (!new TimeLimit(interp).allows(step, seconds)) {
      interp.call(Proc.CLONE_OUTPUT, "ERROR: " + path + " was stopped after " + seconds + " s");
      interp.call(Proc.UNRESOLVED, "testcase '" + path + "' aborted due to timeout");
    }
  }

  private void guard(String path, Runnable step) {
    try {
      Exhaustion.of(interp).guard(step);
    } catch (TclException e) {
      new ScriptErrors(interp).report(path, Flow.unexpected(e));
    } catch (ExitRequest | ReportException e) {
      throw e;
    } catch (RuntimeException | AssertionError | VirtualMachineError | LinkageError e) {
      reportInternalError(path, e);
    }
  }

  private void reportInternalError(String path, Throwable error) {
    StringWriter stack = new StringWriter();
    error.printStackTrace(new PrintWriter(stack));
    interp.call(Proc.CLONE_OUTPUT, "ERROR: internal error of jruntest in " + path + ": " + error);
    interp.call(TclCommand.SEND_LOG, "--", stack.toString());
    interp.call(Proc.UNRESOLVED, "testcase '" + path + "' aborted due to an internal error");
  }
}
