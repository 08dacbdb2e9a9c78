package org.jruntest.expect;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jruntest.expect.debug.Debugger;
import org.jruntest.expect.debug.InterpreterCommand;
import org.jruntest.expect.debug.Prompt;
import org.jruntest.expect.debug.StatementTrace;
import org.jruntest.expect.dialogue.BracedArguments;
import org.jruntest.expect.dialogue.CaseParser;
import org.jruntest.expect.dialogue.Clause;
import org.jruntest.expect.dialogue.ForegroundExpect;
import org.jruntest.expect.dialogue.Jumps;
import org.jruntest.expect.dialogue.SendCommand;
import org.jruntest.expect.dialogue.StandingCases;
import org.jruntest.expect.log.LogCommands;
import org.jruntest.expect.log.Outputs;
import org.jruntest.expect.race.RaceFinder;
import org.jruntest.expect.spawn.SpawnCommand;
import org.jruntest.expect.spawn.SpawnIdCommands;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnSetting;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.terminal.InteractCommand;
import org.jruntest.expect.terminal.SttyCommand;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.system.Invocation;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Adds Expect to a Tcl interpreter. */
public final class ExpectCommands {
  /** The version of Expect whose behaviour this has. */
  public static final String VERSION = ProgramCommands.VERSION;

  private final Interp interp;
  private final Session session;

  private ExpectCommands(Interp interp) {
    this.interp = interp;
    this.session = Session.of(interp);
  }

  public static void install(Interp interp) {
    ExpectCommands commands = new ExpectCommands(interp);
    commands.setVariables();
    commands.defineDialogue();
    commands.defineSpawnIds();
    commands.defineLogging();
    commands.defineProgram();
    commands.defineDebugging();
  }

  /** Sends the interpreter's dialogue and logs elsewhere from now on. */
  public static void redirect(Interp interp, Outputs outputs) {
    Session.of(interp).transcript.setOutputs(outputs);
  }

  /** Has the receiver told, in lines of text, of each match that depends on how output arrives. */
  public static void findRaces(Interp interp, Consumer<String> receiver) {
    Session.of(interp).races = new RaceFinder(interp, receiver);
  }

  /** Makes {@code trap} only record its actions, where another interpreter has the signals. */
  public static void leaveSignalsAlone(Interp interp) {
    Session.of(interp).traps.leaveSignalsAlone();
  }

  /** Has asterisks shown and logged in place of the text, wherever one write holds it whole. */
  public static void conceal(Interp interp, String secret) {
    Session.of(interp).transcript.conceal(secret);
  }

  /** The bytes that the log would get for the text. */
  public static byte[] asLogged(Interp interp, String text) {
    return Session.of(interp).transcript.encode(text);
  }

  /** Writes to standard error and the log, even if a script has renamed {@code send_error}. */
  public static void showError(Interp interp, String text) {
    Session.of(interp).transcript.toError(text);
  }

  /** Runs each command of the channel at the global level, as soon as it is complete. */
  public static void runCommandsFrom(Interp interp, Channel input) {
    for (String command; (command = Prompt.readCommand(interp, input, () -> {})) != null; ) {
      interp.evalIn(interp.globals(), Value.of(command));
    }
  }

  private void setVariables() {
    Frame globals = interp.globals();
    globals.set("timeout", 10);
    globals.set("user_spawn_id", SpawnTable.USER);
    globals.set("error_spawn_id", SpawnTable.ERROR);
    globals.set("any_spawn_id", SpawnList.ANY);
    if (session.terminal.exists()) {
      globals.set("tty_spawn_id", SpawnTable.TTY);
    }
    String library = Invocation.home() + "/lib";
    for (String name : List.of("exp_library", "exp_exec_library", "expect_library")) {
      globals.set(name, library);
    }
    interp.call("package", "provide", "Expect", VERSION);
  }

  private void defineDialogue() {
    define("expect", args -> ForegroundExpect.run(session, args, null));
    define("expect_user", args -> ForegroundExpect.run(session, args, SpawnTable.USER));
    define("expect_tty", args -> ForegroundExpect.run(session, args, SpawnTable.TTY));
    define("expect_before", args -> declare(session.before, args));
    define("expect_after", args -> declare(session.after, args));
    define("expect_background", this::declareBackground);
    define("exp_continue", Jumps::expContinue);
    defineWithAlias("send", args -> new SendCommand(session, args).toProcess());
    defineWithAlias("send_user", args -> new SendCommand(session, args).toUser(SpawnTable.USER));
    defineWithAlias("send_error", args -> new SendCommand(session, args).toUser(SpawnTable.ERROR));
    defineWithAlias("send_tty", args -> new SendCommand(session, args).toUser(SpawnTable.TTY));
    defineWithAlias("send_log", args -> SendCommand.toLog(session, args));
    defineWithAlias("interact", args -> InteractCommand.run(session, args));
    defineWithAlias("inter_return", args -> Jumps.interReturn(interp, args));
  }

  private Value declare(StandingCases cases, Args args) {
    WordReader plain = new WordReader(args);
    if (plain.accept("-info")) {
      return cases.describe(session, plain, args);
    }
    WordReader words = new WordReader(BracedArguments.expand(interp, args));
    List<Clause> clauses = CaseParser.parse(session, words, args, null).clauses();
    for (Clause clause : clauses) {
      session.requireOpen(clause.spawns(), "expect");
    }
    cases.declare(clauses);
    return Value.EMPTY;
  }

  private Value declareBackground(Args args) {
    Value result = declare(session.background.cases(), args);
    session.background.declared();
    return result;
  }

  private void defineSpawnIds() {
    SpawnIdCommands ids = new SpawnIdCommands(session);
    Command tclClose = Objects.requireNonNull(interp.findCommand("close")).command();
    Command close = (caller, words) -> ids.close(words, tclClose);
    interp.define("close", close);
    interp.define("exp_close", close);
    defineWithAlias("spawn", args -> new SpawnCommand(session, args).run());
    defineWithAlias("wait", ids::waitFor);
    defineWithAlias("stty", args -> SttyCommand.run(session, args));
    define("exp_pid", ids::pid);
    define("exp_open", ids::open);
    for (SpawnSetting setting : SpawnSetting.values()) {
      defineWithAlias(setting.command(), args -> ids.configure(setting, args));
    }
  }

  private void defineLogging() {
    LogCommands logs = new LogCommands(interp, session.transcript);
    defineWithAlias("log_file", logs::logFile);
    defineWithAlias("log_user", logs::logUser);
    define("exp_internal", logs::expInternal);
  }

  private void defineProgram() {
    ProgramCommands program = new ProgramCommands(session);
    defineWithAlias("exit", program::exit);
    defineWithAlias("sleep", program::sleep);
    defineWithAlias("system", program::system);
    defineWithAlias("overlay", program::overlay);
    defineWithAlias("trap", session.traps::command);
    defineWithAlias("timestamp", args -> Timestamp.command(interp, args));
    defineWithAlias("getpid", args -> Value.of(ChildProcess.ownPid()));
    defineWithAlias("fork", ExpectCommands::unsupported);
    defineWithAlias("disconnect", ExpectCommands::unsupported);
    define("exp_version", program::version);
    define("exp_configure", session::configure);
  }

  private static Value unsupported(Args args) {
    throw TclException.error(
        args.commandName() + " is not supported, since a JVM cannot fork: use \"exec ... &\"");
  }

  private void defineDebugging() {
    InterpreterCommand interpreter = new InterpreterCommand(session);
    defineWithAlias("interpreter", interpreter::run);
    define("prompt1", args -> interpreter.firstPrompt());
    define("prompt2", args -> Value.of("+> "));
    defineWithAlias(
        "debug",
        args ->
            interp
                .attachment(Debugger.class, owner -> new Debugger(owner, session.transcript))
                .command(args));
    defineWithAlias("strace", new StatementTrace(interp, session.transcript)::command);
  }

  private void define(String name, Function<Args, Value> body) {
    interp.define(name, "", 0, Integer.MAX_VALUE, (caller, args) -> call(body, args));
  }

  /** A failed system call that the command does not put in its own words is still a Tcl error. */
  private static Value call(Function<Args, Value> body, Args args) {
    try {
      return body.apply(args);
    } catch (PosixException e) {
      throw PosixErrors.of(args.commandName(), e);
    }
  }

  private void defineWithAlias(String name, Function<Args, Value> body) {
    define(name, body);
    define("exp_" + name, body);
  }
}
