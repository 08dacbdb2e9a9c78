package org.jruntest.board.config;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Commands and their replies on a board's connection, for shells that answer with a prompt. */
final class Dialogue {
  /** Collects text up to the pattern, however long it is, and gives whether the pattern came. */
  private static final String AWAIT =
      """
      expect -i $connection -timeout $seconds -re $pattern {
          append received $expect_out(buffer)
          list 1
      } full_buffer {
          append received $expect_out(buffer)
          exp_continue -continue_timer
      } timeout {
          expect -i $connection -timeout 0 -re .+ {append received $expect_out(buffer)}
          list 0
      } eof {
          append received $expect_out(buffer)
          list 0
      }
      """;

  /**
   * What arrived, and whether it ends with what was waited for rather than silence or the
   * connection's loss.
   */
  record Reply(String text, boolean complete) {
    /** Whether the reply is complete and has a match of the Java regular expression. */
    boolean shows(String pattern) {
      return complete && Pattern.compile(pattern).matcher(text).find();
    }

    /** The text on one line, for a message. */
    String summary() {
      String line = text.strip().replaceAll("\\s+", " ");
      return complete ? line : (line + " (then no answer)").strip();
    }
  }

  private final Board board;
  private final String prompt;

  private Dialogue(Board board, String prompt) {
    this.board = board;
    this.prompt = prompt;
  }

  /** With a shell that is silent after its prompt, which is a Tcl regular expression. */
  static Dialogue endingIn(Board board, String prompt) {
    return new Dialogue(board, "(?:" + prompt + ") *$");
  }

  /** With a shell whose prompt starts a line, and may be followed by the output of other tasks. */
  static Dialogue amidOutput(Board board, String prompt) {
    return new Dialogue(board, "\r?\n(?:" + prompt + ") ?");
  }

  /** Sends a line. The reply has neither the line's echo nor the prompt. */
  Reply ask(String line, int seconds) {
    if (!send(line)) {
      return new Reply("", false);
    }
    Reply reply = awaitPrompt(seconds);
    String text = reply.text();
    int firstLineEnd = text.indexOf('\n') + 1;
    boolean echoed = text.substring(0, firstLineEnd).strip().endsWith(line.strip());
    return echoed ? new Reply(text.substring(firstLineEnd), reply.complete()) : reply;
  }

  /** Sends a line; returns false if the connection is gone. */
  boolean send(String line) {
    return board.has("fileid")
        && board.interp().call("remote_send", board.name(), line + "\n").isEmpty();
  }

  Reply awaitPrompt(int seconds) {
    return await(prompt, seconds, false);
  }

  /** Reads up to the end of a match of the Tcl regular expression. */
  Reply awaitText(String pattern, int seconds) {
    return await(pattern, seconds, true);
  }

  private Reply await(String pattern, int seconds, boolean keepMatch) {
    Interp interp = board.interp();
    Frame frame = interp.frame();
    frame.set("connection", board.get("fileid"));
    frame.set("seconds", seconds);
    frame.set("pattern", pattern);
    frame.set("received", "");
    Value matched = Calls.attempt(interp, "eval", AWAIT);
    String text = frame.get("received").toString();
    boolean complete = matched != null && matched.is("1");
    int unwanted =
        complete && !keepMatch ? frame.get("expect_out", "0,string").toString().length() : 0;
    return new Reply(text.substring(0, text.length() - unwanted), complete);
  }

  /**
   * Starts a program as the board's connection and waits for its prompt.
   *
   * @return its spawn id
   * @throws IOException with the cause, if the program does not get that far
   */
  String spawn(List<String> command, int seconds) throws IOException {
    board.set("fileid", ConnectionAttempts.spawnClient(board.interp(), command));
    require(awaitPrompt(seconds), "");
    return board.get("fileid");
  }

  /**
   * Closes the connection and throws, unless the reply {@linkplain Reply#shows shows} the pattern.
   */
  void require(Reply reply, String pattern) throws IOException {
    if (!reply.shows(pattern)) {
      board.interp().call(Proc.STANDARD_CLOSE, board.name());
      throw new IOException(reply.summary());
    }
  }
}
