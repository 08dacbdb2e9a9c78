package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.board.BoardProcedures;
import org.jruntest.dg.DgProcedures;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Events;
import org.jruntest.framework.FrameworkProcedures;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.framework.LogFiles;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.report.Listener;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.Setting;
import org.jruntest.run.options.Spelling;
import org.jruntest.run.script.ScriptRunner;
import org.jruntest.tcl.eval.CommandStates;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jruntest.toolchain.ToolchainProcedures;

/** Brings a fresh interpreter to the point at which it can set up a target and run scripts. */
public final class Startup {
  private static final List<String> LIBRARIES =
      List.of("utils", "framework", "debugger", "remote", "target", "targetdb", "libgloss");
  private static final int DEFAULT_TIMEOUT_SECONDS = 10;

  /** From this level of {@code -v}, dialogues and debugging output reach the console. */
  private static final int SHOW_EVERYTHING = 3;

  private final Interp interp;
  private final RunRequest request;
  private final Globals globals;

  public Startup(Interp interp, RunRequest request) {
    this.interp = interp;
    this.request = request;
    this.globals = new Globals(interp);
  }

  /** Gives a replica the commands that exist apart from libraries and files. It reads none. */
  public void defineCommands(Listener listener) {
    installCommands(listener);
    ExpectCommands.leaveSignalsAlone(interp);
    new CommandLineVariables(interp, request.settings()).define();
    defineDriver();
  }

  public void perform(Listener listener, Runnable afterConfiguration) {
    configure(listener, afterConfiguration);
    open();
  }

  /** The first half, which reads the files and options and leaves the result files alone. */
  public void configure(Listener listener, Runnable afterConfiguration) {
    installCommands(listener);
    DefaultGlobals.define(interp, request);
    startDebugger();
    new Configuration(interp, request).read();
    afterConfiguration.run();
    loadLibraries();
    applyLastOptions();
    configureExpect();
  }

  public void open() {
    interp.call(Proc.OPEN_LOGS);
    writeHeading();
    warnOfMissingPtys();
    trapSignals();
    defineDriver();
    interp.call(Proc.SETUP_BUILD_HOOK, interp.call(Proc.GET_LOCAL_HOSTNAME));
    interp.call(Proc.SETUP_HOST_HOOK, BoardHooks.hostBoard(interp));
    globals.unset(Global.ERROR_INFO);
  }

  private void installCommands(Listener listener) {
    ExpectCommands.install(interp);
    interp.onClose(Spawns.of(interp)::endChildren);
    Events.of(interp).connect(listener);
    FrameworkProcedures.install(interp);
    BoardProcedures.install(interp);
    ToolchainProcedures.install(interp);
    DgProcedures.install(interp);
    new FileLoading(interp).define();
    new BoardHooks(interp).define();
    interp.defineProcedure(Proc.USAGE, "", (unused, args) -> printUsage());
    CommandStates.of(interp);
  }

  /** These come after the tool's init file, and so replace its procedures of the same names. */
  private void defineDriver() {
    new BoardLoading(interp).define();
    new ScriptRunner(interp).define();
    Variants.define(interp);
  }

  private Value printUsage() {
    interp.call(TclCommand.SEND_USER, "--", request.usage().get());
    Hooks.callIfDefined(interp, globals.text(Global.TOOL) + "_option_help");
    return Value.EMPTY;
  }

  private void startDebugger() {
    if (request.asksTo(RunRequest.Action.DEBUG_AT_ONCE)) {
      interp.call(TclCommand.EXP_DEBUG, "-now", 1);
    }
  }

  private void loadLibraries() {
    for (String library : LIBRARIES) {
      interp.call(Proc.LOAD_LIB, library + ".exp");
    }
    if (!globals.get(Global.TOOL).isEmpty()) {
      interp.call(Proc.LOAD_TOOL_INIT, globals.text(Global.TOOL) + ".exp");
      Verbose.say(interp, 1, "Testing " + globals.text(Global.TOOL));
    }
  }

  private void applyLastOptions() {
    request.apply(Setting.Moment.ALWAYS, globals);
    request.apply(Setting.Moment.LAST, globals);
    dropDoubledSlashes();
    for (String argument : request.toolArguments()) {
      offerToTool(argument);
    }
    if (request.asksTo(RunRequest.Action.SHOW_HELP)) {
      interp.call(Proc.USAGE);
      interp.call(TclCommand.EXIT, 0);
    }
    for (Script script : request.scripts()) {
      interp.globals().set(Script.NAMED, script.path(), script.arguments());
    }
    if (globals.get(Global.TOOL).isEmpty()) {
      interp.call(TclCommand.SEND_ERROR, "WARNING: No tool specified\n");
      globals.set(Global.TOOL, "");
    }
  }

  /** Test names are made by cutting these folders off the paths that globs give. */
  private void dropDoubledSlashes() {
    for (Global folder :
        List.of(Global.SRCDIR, Global.OBJDIR, Global.TESTSUITEDIR, Global.TESTBUILDDIR)) {
      String path = globals.text(folder);
      if (path.contains("//")) {
        globals.set(folder, path.replaceAll("(?<=[^/])/+", "/"));
      }
    }
  }

  private void offerToTool(String argument) {
    String handler = globals.text(Global.TOOL) + "_option_proc";
    if (interp.findProcedure(handler) == null || !interp.call(handler, argument).asBoolean()) {
      String meant =
          argument.startsWith("-")
              ? Spelling.nearest(argument.split("=", -1)[0], request.optionNames().get())
              : null;
      throw Fatal.exit(
          interp,
          "\nIllegal Argument \""
              + argument
              + "\""
              + (meant == null ? "" : Spelling.offer(meant))
              + "\ntry \"runtest --help\" for option list");
    }
  }

  private void configureExpect() {
    boolean showEverything = globals.number(Global.VERBOSE) >= SHOW_EVERYTHING;
    if (request.asksTo(RunRequest.Action.WRITE_DEBUG_LOG)) {
      interp.call(TclCommand.FILE, "delete", "-force", LogFiles.DEBUG_LOG);
      interp.call(TclCommand.EXP_INTERNAL, "-f", LogFiles.DEBUG_LOG, showEverything);
      Verbose.say(interp, 1, "Expect Debugging is ON");
    }
    if (request.sets("tracelevel")) {
      interp.call("strace", globals.get(Global.TRACELEVEL));
      Verbose.say(interp, 1, "Source Trace level is now " + globals.get(Global.TRACELEVEL));
    }
    interp.call(TclCommand.LOG_USER, showEverything || globals.isOn(Global.LOG_DIALOG));
    globals.set(Global.TIMEOUT, DEFAULT_TIMEOUT_SECONDS);
  }

  private void writeHeading() {
    Value now = interp.call(TclCommand.TIMESTAMP, "-format", "%c");
    write("Test run by " + globals.get(Global.LOGNAME) + " on " + now);
    boolean threeWay = interp.call(Proc.IS3WAY).asBoolean();
    if (!threeWay && interp.call(Proc.ISNATIVE).asBoolean()) {
      write("Native configuration is " + globals.get(Global.TARGET_TRIPLET));
    } else {
      write("Target is " + globals.get(Global.TARGET_TRIPLET));
      write("Host   is " + globals.get(Global.HOST_TRIPLET));
    }
    if (threeWay) {
      write("Build  is " + globals.get(Global.BUILD_TRIPLET));
    }
    write("\n\t\t=== " + globals.get(Global.TOOL) + " tests ===\n");
  }

  private void write(String line) {
    interp.call(Proc.CLONE_OUTPUT, line);
  }

  private void warnOfMissingPtys() {
    String problem = Spawns.ptyProblem();
    if (problem != null) {
      interp.call(
          TclCommand.SEND_ERROR,
          "WARNING: "
              + problem
              + "\nBatch tools will run over pipes, and interactive ones cannot be started.\n");
    }
  }

  private void trapSignals() {
    SignalEnding ending = new SignalEnding(interp);
    if (request.asksTo(RunRequest.Action.DEBUG_ON_INTERRUPT)
        || request.asksTo(RunRequest.Action.DEBUG_AT_ONCE)) {
      interp.call(TclCommand.TRAP, "exp_debug 1", "SIGINT");
    } else {
      ending.trap("SIGINT", "interrupted by user");
    }
    ending.trap("SIGTERM", "terminated");
    ending.trap("SIGHUP", "hung up");
  }
}
