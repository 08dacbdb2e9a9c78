package org.jruntest.board.config;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LocalFiles;
import org.jruntest.board.Messages;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/**
 * The procedures of {@code config/adb.exp}, which reach a device through the {@code adb} program.
 */
public final class AndroidBoard {
  private static final int CONNECT_SECONDS = 30;
  private static final int COPY_SECONDS = 300;

  /** Older versions of adb lose the exit status, so the device prints it after this. */
  private static final String STATUS_MARK = "adb-exit-status=";

  private AndroidBoard() {}

  public static void define(Interp interp) {
    interp.defineProcedure(Proc.ADB_SERIAL, "", (in, args) -> serialOption(in));
    interp.defineProcedure("adb_open", "hostname", AndroidBoard::open);
    interp.defineProcedure(
        "adb_download", "desthost srcfile destfile", (in, args) -> copy(in, "push", args));
    interp.defineProcedure(
        "adb_upload", "desthost srcfile destfile", (in, args) -> copy(in, "pull", args));
    interp.defineProcedure(
        "adb_file", "dest op args", (in, args) -> Calls.call(in, "remote_raw_file", args.from(0)));
    interp.defineProcedure(
        "adb_exec", "boardname cmd args", (in, args) -> exec(in, args).toValue());
  }

  private static Value serialOption(Interp interp) {
    Value serial = interp.globals().find(Global.ENV, "ADB_SERIAL");
    return serial == null || serial.isEmpty() ? Value.EMPTY : Value.list("-s", serial);
  }

  private static List<String> adb(Interp interp, String... arguments) {
    List<String> command = new ArrayList<>(List.of("adb"));
    command.addAll(interp.call(Proc.ADB_SERIAL).asList().toStrings());
    command.addAll(List.of(arguments));
    return command;
  }

  private static Value open(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (board.has("fileid")) {
      return Value.of(board.get("fileid"));
    }
    Dialogue shell = Dialogue.endingIn(board, board.get("shell_prompt", "[$#]"));
    return ConnectionAttempts.open(
        board, "adb", () -> shell.spawn(adb(interp, "shell"), CONNECT_SECONDS));
  }

  private static Value copy(Interp interp, String direction, Args args) {
    List<String> command = adb(interp, direction, args.string(1), args.string(2));
    CommandResult result =
        CommandResult.of(interp.call(Proc.LOCAL_EXEC, command, "/dev/null", "", COPY_SECONDS));
    if (!result.succeeded()) {
      Messages.error(
          Board.named(interp, args.string(0)),
          "adb cannot " + direction + " " + args.get(1) + ": " + result.output());
      return Value.EMPTY;
    }
    return args.get(2);
  }

  private static CommandResult exec(Interp interp, Args args) {
    String directory = ShellWords.quoteFile(interp.globals().get("android_tmp_dir").toString());
    String script =
        "cd "
            + directory
            + " && ( "
            + args.get(1)
            + " "
            + args.string(2, "")
            + " ); echo "
            + STATUS_MARK
            + "$?";
    String input = args.string(3, "").isEmpty() ? "/dev/null" : args.string(3);
    Value timeout = interp.globals().get(Global.TIMEOUT);
    String output =
        CommandResult.of(
                interp.call(Proc.LOCAL_EXEC, adb(interp, "shell", script), input, "", timeout))
            .output();
    int mark = output.lastIndexOf(STATUS_MARK);
    Value status = Value.of(mark < 0 ? "" : output.substring(mark + STATUS_MARK.length()).strip());
    if (!status.isLong()) {
      return CommandResult.notRun("adb did not finish the command: " + output.strip());
    }
    CommandResult result = new CommandResult(status.asInt(), output.substring(0, mark));
    if (args.string(4, "").isEmpty()) {
      return new CommandResult(result.status(), result.outputAsText());
    }
    LocalFiles.writeText(interp, args.string(4), result.output());
    return new CommandResult(result.status(), "");
  }
}
