package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A parsed script. As in Tcl, the commands before a syntax error run, and then it is raised. */
final class Script extends Node {
  private final CallSite[] commands;
  private final Source source;
  private final @Nullable SyntaxError syntaxError;
  private final int faultyCommandStart;
  private boolean isProgram;
  private long runs;
  private @Nullable Node compiled;

  private Script(
      List<ParsedCommand> parsed,
      Source source,
      @Nullable SyntaxError syntaxError,
      int faultyCommandStart) {
    this.commands = new CallSite[parsed.size()];
    for (int i = 0; i < commands.length; i++) {
      commands[i] = new CallSite(parsed.get(i), source);
    }
    setFateOfResult(CallSite.Fate.PASSED_ON);
    this.source = source;
    this.syntaxError = syntaxError;
    this.faultyCommandStart = faultyCommandStart;
  }

  static Node nested(List<ParsedCommand> commands, Source source) {
    Script script = new Script(commands, source, null, 0);
    script.setFateOfResult(CallSite.Fate.SUBSTITUTED);
    return script.commands.length == 1 ? script.commands[0] : script;
  }

  private void setFateOfResult(CallSite.Fate fate) {
    if (commands.length > 0) {
      commands[commands.length - 1].fate = fate;
    }
  }

  static Script parse(Source source) {
    Script script = parseCommands(source);
    script.isProgram = source.topLevel();
    return script;
  }

  private static Script parseCommands(Source source) {
    Parser parser = new Parser(source.text());
    List<ParsedCommand> commands = new ArrayList<>();
    try {
      for (ParsedCommand next = parser.nextCommand(); next != null; next = parser.nextCommand()) {
        commands.add(next);
      }
      return new Script(commands, source, null, 0);
    } catch (SyntaxError e) {
      return new Script(commands, source, e, parser.commandStart());
    }
  }

  static Script of(Value value) {
    return value.form() instanceof Script known ? known : parseAndKeep(value);
  }

  private static Script parseAndKeep(Value value) {
    Script script = parse(new Source(value.toString()));
    value.cache(script);
    return script;
  }

  @Override
  public Value eval(Interp interp) {
    return Flow.settle(interp, run(interp));
  }

  /** As {@link #eval}, but the result may be a {@link Flow} marker. */
  Value run(Interp interp) {
    Node direct = compiled;
    return direct != null ? direct.eval(interp) : interpret(interp);
  }

  /** Whether it does nothing but run its commands. */
  boolean isPlain() {
    return !isProgram && syntaxError == null;
  }

  void compileRun(Code code) {
    new CommandCode(code).run(commands);
  }

  @Override
  public void compile(Code code) {
    new CommandCode(code).evaluate(commands);
  }

  private Value interpret(Interp interp) {
    if (++runs == interp.compileAfter && isPlain()) {
      compiled = Code.compile(this::compileRun);
    }
    Value result = Value.EMPTY;
    for (CallSite command : commands) {
      result = isProgram ? runInProgram(interp, command) : command.run(interp);
      if (result.isMarker()) {
        return result;
      }
    }
    if (syntaxError != null) {
      throw raise(syntaxError);
    }
    return result;
  }

  /** A program's own commands have nothing around them to receive a {@code break}. */
  private static Value runInProgram(Interp interp, CallSite command) {
    try {
      return Flow.settle(interp, command.run(interp));
    } catch (TclException e) {
      if (e.isError() || e.isPlainReturn()) {
        throw e;
      }
      TclException error = Flow.unexpected(e.leftProcedure());
      command.annotate(error);
      throw error;
    }
  }

  private TclException raise(SyntaxError fault) {
    String text = source.text();
    TclException error = fault.toTclError();
    error
        .trace()
        .addCommand(
            text.substring(faultyCommandStart, Math.min(text.length(), fault.position() + 1)));
    error.trace().locate(text, 1 + Characters.countNewlines(text, 0, faultyCommandStart));
    return error;
  }
}
