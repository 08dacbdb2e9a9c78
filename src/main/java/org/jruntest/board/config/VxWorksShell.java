package org.jruntest.board.config;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.StatusLine;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The target shell of a VxWorks board, which calls a function for each line and prints its value.
 */
final class VxWorksShell {
  static final int COMMAND_SECONDS = 60;

  private static final int BOOT_SECONDS = 300;
  private static final String BOOT_PROMPT = "\\[VxWorks Boot\\]:";
  private static final int MOST_BOOT_PARAMETERS = 20;
  private static final Pattern VALUE = Pattern.compile("value = (-?\\d+) = 0x[^\r\n]*\\s*");

  private final Board board;
  private final Dialogue dialogue;

  VxWorksShell(Board board) {
    this.board = board;
    this.dialogue = Dialogue.amidOutput(board, board.get("shell_prompt"));
  }

  /** What a call gave: its value, or null if the shell printed none, and the rest of its output. */
  record Call(@Nullable String value, String output) {
    /** VxWorks functions fail with {@code ERROR}, which is -1. */
    CommandResult toResult() {
      return value == null
          ? CommandResult.notRun(output)
          : new CommandResult(value.equals("-1") ? 1 : 0, output);
    }
  }

  /** A string in C's syntax. */
  static String literal(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  Call call(String line, int seconds) {
    Dialogue.Reply reply = dialogue.ask(line, seconds);
    Matcher value = VALUE.matcher(reply.text());
    if (!reply.complete() || !value.find()) {
      return new Call(null, reply.summary());
    }
    return new Call(value.group(1), value.replaceFirst(""));
  }

  /**
   * Waits until a spawned task prints its exit status, which the output so far may already have.
   */
  CommandResult awaitTask(String outputSoFar, int seconds) {
    String output = outputSoFar;
    if (StatusLine.in(output).status() < 0) {
      output += dialogue.awaitText("\\*\\*\\* EXIT code [^\r\n]*\r?\n", seconds).text();
    }
    StatusLine line = StatusLine.in(output);
    return new CommandResult(line.status(), line.remainder());
  }

  /** The shell echoes the password, maybe a character at a time, so nothing is logged meanwhile. */
  void identify(String user, String password) {
    Interp interp = board.interp();
    if (!password.isEmpty()) {
      ExpectCommands.conceal(interp, literal(password));
    }
    List<Value> log = new ArrayList<>(interp.call(TclCommand.LOG_FILE, "-info").asList());
    log.removeIf(option -> option.is("-noappend"));
    Value shown = interp.call(TclCommand.LOG_USER, "-info");
    interp.call(TclCommand.LOG_FILE);
    interp.call(TclCommand.LOG_USER, 0);
    try {
      call("iam " + literal(user) + "," + literal(password), COMMAND_SECONDS);
    } finally {
      interp.call(TclCommand.LOG_USER, shown);
      Calls.call(interp, TclCommand.LOG_FILE, log);
    }
  }

  /** Restarts the board with the kernel in the file, unless it runs that one. */
  boolean boot(String kernel) {
    if (dialogue.ask("version", COMMAND_SECONDS).text().contains(kernel)) {
      return true;
    }
    Dialogue rom = Dialogue.endingIn(board, BOOT_PROMPT);
    return dialogue.send("reboot")
        && dialogue.awaitText("stop auto-boot", BOOT_SECONDS).complete()
        && rom.ask("", COMMAND_SECONDS).complete()
        && changeBootFile(kernel)
        && rom.awaitPrompt(COMMAND_SECONDS).complete()
        && dialogue.ask("@", BOOT_SECONDS).complete();
  }

  /** The boot ROM's {@code c} asks for each parameter in turn; control-D ends it. */
  private boolean changeBootFile(String kernel) {
    String answer = "c";
    for (int i = 0; i < MOST_BOOT_PARAMETERS && dialogue.send(answer); i++) {
      Dialogue.Reply question = dialogue.awaitText("\n[^\r\n:]+: [^\r\n]*$", COMMAND_SECONDS);
      if (!question.complete()) {
        return false;
      } else if (answer.equals(kernel)) {
        return board.interp().call(Proc.REMOTE_RAW_SEND, board.name(), "\u0004").isEmpty();
      }
      answer = question.shows("file name *: [^\n]*$") ? kernel : "";
    }
    return false;
  }
}
