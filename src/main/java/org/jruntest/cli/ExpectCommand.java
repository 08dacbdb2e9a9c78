package org.jruntest.cli;

import java.util.List;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.expect.debug.Prompt;
import org.jruntest.framework.Global;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.core.Platform;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.value.TclException;

/** {@code dejagnu expect}: runs a plain Tcl or Expect script, or prompts for commands. */
final class ExpectCommand {
  private static final String STANDARD_INPUT = "-";

  /** The property that libexec/tclsh sets. */
  private static final String AS_TCLSH = "jruntest.tclsh";

  private final Interp interp;
  private final ExpectOptions options;

  private ExpectCommand(Interp interp, ExpectOptions options) {
    this.interp = interp;
    this.options = options;
  }

  static int run(List<String> arguments) {
    ExpectOptions options;
    try {
      options = ExpectOptions.parse(Invocation.arguments(arguments));
    } catch (IllegalArgumentException e) {
      System.err.println("dejagnu expect: " + e.getMessage() + "\n" + ExpectOptions.USAGE);
      return 1;
    }
    if (options.has('v')) {
      System.out.println("expect version " + ExpectCommands.VERSION);
      return 0;
    }
    try (Interp interp = Tcl.newInterp()) {
      ExpectCommands.install(interp);
      Platform.actAsTclsh(interp);
      return new ExpectCommand(interp, options).runToExit();
    } catch (ExitRequest exit) {
      return exit.status();
    }
  }

  /** Ends through {@code exit}, which runs the script's handler, unless a script has removed it. */
  private int runToExit() {
    int status = succeeds(this::runScripts) ? 0 : 1;
    if (interp.findCommand("exit") != null) {
      succeeds(() -> interp.call(TclCommand.EXIT, status));
    }
    return status;
  }

  private boolean succeeds(Runnable work) {
    try {
      work.run();
      return true;
    } catch (TclException e) {
      if (e.code() == TclException.RETURN) {
        return true;
      }
      interp.recordError(e);
      ExpectCommands.showError(interp, Flow.unexpected(e).errorInfo() + "\n");
      return false;
    }
  }

  private void runScripts() {
    String script = options.script();
    boolean interactive = isInteractive();
    interp.globals().set(Global.ARGV0, script == null ? "expect" : script);
    interp.globals().set(Global.ARGV, options.arguments());
    interp.globals().set(Global.ARGC, options.arguments().size());
    interp.globals().set("tcl_interactive", interactive);
    startDiagnostics();
    for (String commands : options.commands()) {
      succeeds(() -> interp.eval(commands));
    }
    sourceUserFile();
    if (interactive) {
      interp.call("interpreter");
    } else if (script != null || options.commands().isEmpty()) {
      runScript(script == null ? STANDARD_INPUT : script);
    }
  }

  private void runScript(String script) {
    boolean isFile = !script.equals(STANDARD_INPUT);
    if (isFile && !options.has('b')) {
      interp.source(script, null, true);
    } else {
      String channel = isFile ? interp.call(TclCommand.OPEN, script).toString() : "stdin";
      Channel input = ChannelTable.of(interp).get(channel);
      if (isFile || !Boolean.getBoolean(AS_TCLSH)) {
        ExpectCommands.runCommandsFrom(interp, input);
      } else {
        runDespiteErrors(input);
      }
    }
  }

  private void runDespiteErrors(Channel input) {
    for (String command; (command = Prompt.readCommand(interp, input, () -> {})) != null; ) {
      try {
        interp.eval(new Source(command, null, 1, true));
      } catch (TclException e) {
        if (e.isError()) {
          interp.recordError(e);
          ExpectCommands.showError(interp, e.getMessage() + "\n");
        }
      }
    }
  }

  private boolean isInteractive() {
    return options.has('i')
        || (options.script() == null
            && options.commands().isEmpty()
            && Descriptor.of(0).isTerminal());
  }

  private void startDiagnostics() {
    if (options.has('d')) {
      interp.call(TclCommand.EXP_INTERNAL, 1);
    }
    if (options.debug() != null) {
      interp.call(TclCommand.TRAP, "exp_debug 1", "SIGINT");
      interp.call(TclCommand.EXP_DEBUG, options.debug());
    }
  }

  private void sourceUserFile() {
    Environment environment = Environment.of(interp);
    String folder = environment.get(environment.get("DOTDIR") == null ? "HOME" : "DOTDIR");
    String path = folder + "/.expect.rc";
    if (!options.has('n') && folder != null && FileAccess.of(interp).isFile(path)) {
      interp.source(path);
    }
  }
}
