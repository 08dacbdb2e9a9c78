package org.jruntest.board;

import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;

/** One request to run a program on a board: the arguments of a {@code *_load} procedure. */
public record ProgramLoad(Board board, String program, String arguments, String input) {
  /** Reads the parameters {@code dest prog args}. */
  public static ProgramLoad of(Interp interp, Args args) {
    return new ProgramLoad(
        Board.named(interp, args.string(0)),
        args.string(1),
        args.string(2, ""),
        args.string(3, ""));
  }

  /** What feeds the input file to a pipeline, if there is one. */
  public String inputRedirection() {
    return input.isEmpty() ? "" : " < " + ListFormat.quote(input);
  }

  /** Whether the program is not there, which is then reported as an error of the procedure. */
  public boolean isMissing(String procedure) {
    return isMissing(program, " does not exist in " + procedure + ".");
  }

  /** The same, where the error has other words around the program's name. */
  public boolean isMissing(String subject, String predicate) {
    Interp interp = board.interp();
    if (LocalFiles.exists(interp, program)) {
      return false;
    }
    Messages.error(interp, subject + predicate);
    Verbose.log(interp, 3, program + " does not exist.");
    return true;
  }

  /** Copies the program to the board. Returns its name there, or nothing if that failed. */
  public String download() {
    Interp interp = board.interp();
    String copy =
        interp
            .call(Proc.REMOTE_DOWNLOAD, board.name(), program, FileNames.tail(program))
            .toString();
    if (copy.isEmpty()) {
      Verbose.log(interp, 3, "Download of " + program + " to " + board.name() + " failed.");
    }
    return copy;
  }

  /** Calls the procedure that the board names as {@code remote_link}; false if that failed. */
  public boolean link(String copy) {
    if (board.interp().call(board.get("remote_link"), copy).is("0")) {
      return true;
    }
    Messages.error(board, "cannot link " + program);
    return false;
  }

  /** Runs the copy of the program. If the board fails to, that is reported. */
  public CommandResult execute(String command) {
    CommandResult result =
        CommandResult.ofRemoteExec(board.interp(), board.name(), command, arguments, input);
    if (result.status() < 0) {
      Messages.error(board, "couldn't execute " + program + ": " + result.output());
    }
    return result;
  }

  /** Deletes files on the board. */
  public void delete(Object... files) {
    Calls.call(board.interp(), "remote_file", Value.list(files).asList(), board.name(), "delete");
  }
}
