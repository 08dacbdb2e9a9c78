package org.jruntest.expect.debug;

import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.dialogue.Jumps;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The {@code interpreter} command, which prompts the user for commands, and its prompts. */
public final class InterpreterCommand {
  private final Session session;
  private final Interp interp;
  private final Prompt prompt;

  public InterpreterCommand(Session session) {
    this.session = session;
    this.interp = session.interp;
    this.prompt = new Prompt(interp, session.transcript);
  }

  public Value run(Args args) {
    WordReader words = new WordReader(args);
    Value script = Value.EMPTY;
    while (words.hasNext()) {
      words.flag("-eof");
      if (!words.hasNext()) {
        throw args.wrongCount("-eof cmd");
      }
      script = words.next();
    }
    Value atEnd = script;
    try {
      return session.terminal.withOriginal(() -> converse(atEnd));
    } catch (TclException e) {
      return Jumps.leaveDialogue(e);
    }
  }

  private Value converse(Value atEnd) {
    while (true) {
      String command = prompt.read(() -> show("prompt1"), () -> show("prompt2"));
      if (command == null) {
        return interp.eval(atEnd);
      }
      prompt.report(() -> interp.eval(command));
    }
  }

  private void show(String promptCommand) {
    prompt.report(
        () -> {
          session.transcript.toUser(interp.call(promptCommand).toString());
          return Value.EMPTY;
        });
  }

  /** The default of {@code prompt1}. */
  public Value firstPrompt() {
    return Value.of("expect" + (interp.frame().level() + 1) + "." + (prompt.count() + 1) + "> ");
  }
}
