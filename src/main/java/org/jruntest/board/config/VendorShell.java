package org.jruntest.board.config;

import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.Messages;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.value.Value;

/** What the connections through a vendor's interactive program have in common. */
final class VendorShell {
  private static final int SECONDS = 60;
  private static final String ANY_PROMPT = "[^\r\n]*>";
  private static final int LOAD_SECONDS = 1200;
  private static final int EXIT_SECONDS = 5;
  private static final String COMPLAINT =
      "(?i)error|not found|cannot|can't|failed|no such|undefined";

  private final Board board;
  private final Dialogue dialogue;

  VendorShell(Board board) {
    this.board = board;
    this.dialogue = Dialogue.endingIn(board, board.get("shell_prompt", ANY_PROMPT));
  }

  Dialogue dialogue() {
    return dialogue;
  }

  /**
   * Starts the program unless it runs, and gives it the first commands. Returns its spawn id or -1.
   */
  Value open(List<String> program, List<String> commands) {
    if (board.has("fileid")) {
      return Value.of(board.get("fileid"));
    }
    return ConnectionAttempts.open(
        board,
        program.get(0),
        () -> {
          String spawnId = dialogue.spawn(program, SECONDS);
          for (String command : commands) {
            dialogue.require(dialogue.ask(command, SECONDS), "(?s)\\A(?!.*(?:" + COMPLAINT + "))");
          }
          return spawnId;
        });
  }

  /** Gives the command that loads a file. Returns the file's name, or nothing after an error. */
  Value load(String command, Value file) {
    if (ConnectionAttempts.failed(board.interp().call(Proc.REMOTE_RAW_OPEN, board.name()))) {
      return Value.EMPTY;
    }
    Dialogue.Reply reply = dialogue.ask(command + " " + file, LOAD_SECONDS);
    // The file's own name may be any word.
    if (!reply.complete()
        || new Dialogue.Reply(reply.text().replace(file.toString(), ""), true).shows(COMPLAINT)) {
      Messages.error(board, "cannot load " + file + ": " + reply.summary());
      return Value.EMPTY;
    }
    return file;
  }

  Value close(String command) {
    if (dialogue.send(command)) {
      dialogue.awaitPrompt(EXIT_SECONDS);
    }
    return board.interp().call(Proc.STANDARD_CLOSE, board.name());
  }
}
