package org.jruntest.board;

import java.util.List;
import org.jruntest.framework.PathText;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.FileStatus;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/** {@code remote_file}: tests, compares, deletes and names files on a board. */
final class RemoteFiles {
  private RemoteFiles() {}

  static void define(Interp interp) {
    Dispatch.defineForwarders(interp, "file", "dest args");
    interp.defineProcedure("standard_file", "dest op args", RemoteFiles::standardFile);
    for (String role : List.of("host", "build")) {
      interp.defineProcedure(
          "file_on_" + role,
          "op file args",
          (in, args) -> Calls.call(in, Proc.REMOTE_FILE, args.from(0), role));
    }
    interp.defineProcedure(
        Proc.UNIX_CLEAN_FILENAME,
        "dest file",
        (in, args) -> Value.of(absolute(in, args.string(1))));
  }

  /** An operation that the board lacks gives nothing, which suites take for "no". */
  private static Value standardFile(Interp interp, Args args) {
    return Board.isRemote(interp, args.string(0)) ? onRemote(interp, args) : onLocal(interp, args);
  }

  private static Value onLocal(Interp interp, Args args) {
    String file = args.string(2, "");
    return switch (args.string(1)) {
      case "exists", "tail" -> interp.call(TclCommand.FILE, args.get(1), file);
      case "join" -> interp.call(TclCommand.FILE, "join", file, args.string(3, ""));
      case "absolute" -> interp.call(Proc.UNIX_CLEAN_FILENAME, args.get(0), file);
      case "dirname" ->
          interp.call(
              TclCommand.FILE, "dirname", file.startsWith("/") ? file : absolute(interp, file));
      case "cmp" -> compare(interp, file, args.string(3, ""));
      case "delete" -> deleteLocally(interp, args.from(2));
      default -> Value.EMPTY;
    };
  }

  /** Gives 0 for equal files. */
  private static Value compare(Interp interp, String first, String second) {
    FileStatus one = FileAccess.of(interp).findStatus(first, true);
    FileStatus other = FileAccess.of(interp).findStatus(second, true);
    if (one == null || other == null || one.size() != other.size()) {
      return Value.of(1);
    }
    return Value.of(
        CommandResult.ofRemoteExec(interp, "build", "cmp", Value.list(first, second)).status());
  }

  /** Leaves directories and devices alone: an output file may be {@code /dev/null}. */
  private static Value deleteLocally(Interp interp, TclList files) {
    for (Value file : files) {
      if (FileAccess.of(interp).isFileToDelete(file.toString())) {
        interp.call(TclCommand.FILE, "delete", "-force", "--", file);
      }
    }
    return Value.EMPTY;
  }

  private static Value onRemote(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    return switch (args.string(1)) {
      case "exists" -> exists(board, args.get(0), args.string(2, ""));
      case "delete" -> delete(board, args.get(0), args.from(2).toStrings());
      default -> Value.EMPTY;
    };
  }

  /** A script cannot tell "no" from no answer, so that is an error. */
  private static Value exists(Board board, Value destination, String file) {
    Recovery recovery = Recovery.of(board.interp());
    boolean asked = recovery.isIdle();
    CommandResult result =
        CommandResult.of(
            recovery.guard(
                Operation.Kind.FETCH,
                answer -> CommandResult.of(answer).status() < 0,
                () ->
                    recovery.during(
                        Recovery.Step.PREPARING,
                        () ->
                            runOnFiles(board.interp(), destination, "test -f", List.of(file))
                                .toValue())));
    if (asked && result.status() < 0 && recovery.hasFailed()) {
      Messages.error(board, "cannot look for " + file + ": " + result.output());
    }
    return Value.of(result.succeeded());
  }

  private static Value delete(Board board, Value destination, List<String> files) {
    Recovery recovery = Recovery.of(board.interp());
    recovery.copies().remove(board, files);
    // For a script that asks itself, a file that stays could change a result.
    Recovery.Step step = recovery.isIdle() ? Recovery.Step.PREPARING : Recovery.Step.CLEANING;
    return recovery.guard(
        Operation.Kind.OTHER,
        status -> status.asInt() < 0,
        () ->
            recovery.during(
                step,
                () -> Value.of(runOnFiles(board.interp(), destination, "rm -f ", files).status())));
  }

  private static CommandResult runOnFiles(
      Interp interp, Value board, String program, List<String> files) {
    StringBuilder command = new StringBuilder(program);
    for (String file : files) {
      command.append(' ').append(ShellWords.quoteFile(file));
    }
    return CommandResult.ofRemoteExec(interp, board, command.toString());
  }

  private static String absolute(Interp interp, String file) {
    return PathText.withoutDots(
        file.startsWith("/") ? file : FileAccess.of(interp).directory() + "/" + file);
  }
}
