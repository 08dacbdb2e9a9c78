package org.jruntest.board.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jruntest.board.Board;
import org.jruntest.board.Calls;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.LoadResult;
import org.jruntest.board.LocalFiles;
import org.jruntest.board.Messages;
import org.jruntest.board.ProgramLoad;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/**
 * The procedures of {@code config/vxworks.exp}. A program is a module that the shell loads and
 * spawns.
 */
public final class VxWorksBoard {
  private static final int RUN_SECONDS = 300;
  private static final String HOME_FIELD = "vxworks_homedir";
  private static final String MODULE_FIELD = "vx_module";

  private VxWorksBoard() {}

  public static void define(Interp interp) {
    define(interp, "vxworks_open", "dest args", VxWorksBoard::open);
    define(interp, "vxworks_send", "dest string", VxWorksBoard::send);
    define(interp, "vxworks_exec", "dest program pargs inp outp", VxWorksBoard::exec);
    define(interp, "vxworks_download", "dest localfile remotefile", VxWorksBoard::download);
    define(interp, "vxworks_file", "dest op args", VxWorksBoard::file);
    define(interp, "vxworks_ld", "dest prog", VxWorksBoard::ld);
    define(interp, "vxworks_unld", "dest", (board, args) -> unld(board));
    define(interp, "vxworks_run", "dest function pargs inp outp", VxWorksBoard::run);
    define(interp, "vxworks_final_init", "dest", (board, args) -> preload(board));
    interp.defineProcedure(
        "vxworks_load", "dest prog args", (in, args) -> load(ProgramLoad.of(in, args)).toValue());
    interp.define(
        "::jruntest::boot_vxworks_kernel",
        "dest",
        (in, args) -> bootKernel(Board.named(in, args.string(0))));
  }

  private static void define(
      Interp interp, String name, String formals, BiFunction<Board, Args, Value> body) {
    interp.defineProcedure(
        name, formals, (in, args) -> body.apply(Board.named(in, args.string(0)), args));
  }

  private static boolean connect(Board board) {
    return !ConnectionAttempts.failed(board.interp().call("vxworks_open", board.name()));
  }

  private static Value open(Board board, Args args) {
    if (!board.has("fileid")) {
      if (ConnectionAttempts.failed(board.interp().call(Proc.REMOTE_RAW_OPEN, board.name()))) {
        return ConnectionAttempts.NO_CONNECTION;
      }
      logIn(board);
    }
    return Value.of(board.get("fileid", "-1"));
  }

  /** Tells the board as whom, and where, it reads files from the network. */
  private static void logIn(Board board) {
    VxWorksShell shell = new VxWorksShell(board);
    if (board.has("logname")) {
      shell.identify(board.get("logname"), board.get("passwd", board.get("password")));
    }
    String directory = board.get("ftp_directory", board.get(HOME_FIELD));
    if (!directory.isEmpty()) {
      shell.call("cd " + VxWorksShell.literal(directory), VxWorksShell.COMMAND_SECONDS);
    }
  }

  private static Value send(Board board, Args args) {
    return board
        .interp()
        .call(Proc.REMOTE_RAW_SEND, board.name(), args.string(1).replace('\n', '\r'));
  }

  /** The input and output are files of this machine, which the shell redirects to copies. */
  private static Value exec(Board board, Args args) {
    if (!connect(board)) {
      return CommandResult.notRun("no connection").toValue();
    }
    Interp interp = board.interp();
    String input =
        args.get(3).isEmpty()
            ? ""
            : interp.call(Proc.REMOTE_DOWNLOAD, board.name(), args.get(3), "inp").toString();
    String output = args.get(4).isEmpty() ? "" : "outp";
    String line =
        args.get(1) + " " + args.get(2) + redirection("<", input) + redirection(">", output);
    int seconds = Math.max(interp.globals().get(Global.TIMEOUT).asInt(), 1);
    CommandResult result = new VxWorksShell(board).call(line, seconds).toResult();
    if (!output.isEmpty()) {
      String written = board.has(HOME_FIELD) ? board.get(HOME_FIELD) + "/" + output : output;
      interp.call(
          Proc.REMOTE_UPLOAD, board.has(HOME_FIELD) ? "build" : board.name(), written, args.get(4));
    }
    return result.toValue();
  }

  private static String redirection(String operator, String file) {
    return file.isEmpty() ? "" : " " + operator + " " + VxWorksShell.literal(file);
  }

  /** The board sees {@code vxworks_homedir} under the same name as this machine does. */
  private static Value download(Board board, Args args) {
    if (!board.has(HOME_FIELD)) {
      return Calls.call(board.interp(), "call_remote", args.from(0), "raw", "download");
    }
    return board
        .interp()
        .call(
            Proc.REMOTE_DOWNLOAD, "build", args.get(1), board.get(HOME_FIELD) + "/" + args.get(2));
  }

  private static Value file(Board board, Args args) {
    Interp interp = board.interp();
    if (board.has(HOME_FIELD)) {
      List<Value> files = new ArrayList<>();
      for (Value file : args.from(2)) {
        files.add(interp.call(TclCommand.FILE, "join", board.get(HOME_FIELD), file));
      }
      return Calls.call(interp, Proc.REMOTE_FILE, files, "build", args.get(1));
    } else if (!args.get(1).is("delete")) {
      throw TclException.error(
          "board "
              + board.name()
              + ": remote_file "
              + args.get(1)
              + " needs the field "
              + HOME_FIELD);
    }
    for (Value file : args.from(2)) {
      interp.call(Proc.REMOTE_EXEC, board.name(), "rm", VxWorksShell.literal(file.toString()));
    }
    return Value.EMPTY;
  }

  /** Returns 0, 1 if the board rejects the module, or -1 if the board failed. */
  private static Value ld(Board board, Args args) {
    Interp interp = board.interp();
    String copy =
        connect(board)
            ? interp.call(Proc.REMOTE_DOWNLOAD, board.name(), args.get(1)).toString()
            : "";
    if (copy.isEmpty()) {
      return Value.of(-1);
    }
    VxWorksShell.Call call =
        new VxWorksShell(board).call("ld" + redirection("<", copy), RUN_SECONDS);
    interp.call(Proc.REMOTE_FILE, board.name(), "delete", copy);
    if (call.value() == null) {
      Messages.warning(board, "cannot load " + args.get(1) + ": " + call.output());
      return Value.of(-1);
    } else if (call.value().equals("0")) {
      return Value.of(1);
    }
    board.set(MODULE_FIELD, call.value());
    return Value.of(call.output().toLowerCase(Locale.ROOT).contains("undefined symbol") ? 1 : 0);
  }

  private static Value unld(Board board) {
    if (board.has(MODULE_FIELD)) {
      board.interp().call(Proc.REMOTE_EXEC, board.name(), "unld", board.get(MODULE_FIELD));
      board.unset(MODULE_FIELD);
    }
    return Value.EMPTY;
  }

  /** Spawns a task. Gives the status that it printed, or -1, and its output. */
  private static Value run(Board board, Args args) {
    String call = args.get(1) + (args.get(2).isEmpty() ? "" : "," + args.get(2));
    CommandResult spawned =
        CommandResult.ofRemoteExec(
            board.interp(), board.name(), "sp", call, args.get(3), args.get(4));
    if (!spawned.succeeded()) {
      return CommandResult.notRun(spawned.output()).toValue();
    }
    return new VxWorksShell(board)
        .awaitTask(spawned.output(), board.getInt("testcase_timeout", RUN_SECONDS))
        .toValue();
  }

  private static LoadResult load(ProgramLoad load) {
    if (load.isMissing("vxworks_load")) {
      return LoadResult.UNTESTED;
    }
    Board board = load.board();
    Interp interp = board.interp();
    int loaded = interp.call(Proc.VXWORKS_LD, board.name(), load.program()).asInt();
    CommandResult run =
        loaded == 0
            ? CommandResult.of(
                interp.call("vxworks_run", board.name(), "__wrap_main", "", load.input(), ""))
            : new CommandResult(loaded, "");
    if (run.status() >= 0) {
      interp.call("vxworks_unld", board.name());
      return LoadResult.of(run);
    }
    Messages.error(board, load.program() + " did not run to its end. " + run.output());
    board.unset(MODULE_FIELD);
    interp.call(Proc.REMOTE_CLOSE, board.name());
    interp.call(Proc.REMOTE_REBOOT, board.name());
    return LoadResult.UNRESOLVED;
  }

  /** Compiles and loads {@code preload_obj}, which stays for all programs to link against. */
  private static Value preload(Board board) {
    if (board.has("preload_obj")) {
      Interp interp = board.interp();
      String object = "preload." + interp.call(TclCommand.PID) + ".o";
      Value complaints =
          interp.call(
              Proc.TARGET_COMPILE,
              board.get("preload_obj"),
              object,
              "object",
              board.get("preload_obj_flags"));
      if (!LocalFiles.exists(interp, object)
          || !interp.call(Proc.VXWORKS_LD, board.name(), object).is("0")) {
        Messages.error(board, "cannot preload " + board.get("preload_obj") + ". " + complaints);
      }
      board.unset(MODULE_FIELD);
      interp.call(Proc.REMOTE_FILE, "build", "delete", object);
    }
    return Value.EMPTY;
  }

  /**
   * Boots the kernel in the field {@code kernel,OS}, where OS is the end of the target's triplet.
   */
  private static Value bootKernel(Board board) {
    String triplet = board.interp().globals().get(Global.TARGET_TRIPLET).toString();
    String kernel = board.get("kernel," + triplet.substring(triplet.lastIndexOf('-') + 1));
    if (!kernel.isEmpty()) {
      if (!connect(board) || !new VxWorksShell(board).boot(kernel)) {
        Messages.error(board, "cannot boot the kernel " + kernel);
      }
      board.interp().call(Proc.REMOTE_CLOSE, board.name());
    }
    return Value.EMPTY;
  }
}
