package org.jruntest.board;

import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;

/** Copies files to and from boards. Each operation returns the copy's name, or nothing. */
final class FileTransfers {
  private FileTransfers() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.REMOTE_DOWNLOAD, "dest file args", FileTransfers::download);
    interp.defineProcedure(Proc.REMOTE_UPLOAD, "dest srcfile args", FileTransfers::upload);
    interp.defineProcedure(
        "standard_download", "dest file destfile", FileTransfers::standardDownload);
    interp.defineProcedure(
        "standard_upload", "dest srcfile destfile", FileTransfers::standardUpload);
  }

  private static Value download(Interp interp, Args args) {
    String destination = args.string(0);
    String file = args.string(1);
    String copy = nameOfCopy(args);
    if (!Board.isRemote(interp, destination)) {
      return Value.of(downloadLocally(interp, destination, file, copy));
    }
    Recovery recovery = Recovery.of(interp);
    Value result =
        recovery.guard(
            Operation.Kind.OTHER,
            Value::isEmpty,
            () -> downloadRemotely(interp, destination, file, copy));
    if (recovery.isIdle() && !result.isEmpty()) {
      recovery.copies().add(Board.named(interp, destination), file, copy, result.toString());
    }
    return result;
  }

  private static Value downloadRemotely(
      Interp interp, String destination, String file, String name) {
    String copy = name;
    Board board = Board.named(interp, destination);
    if (board.has("remotedir")) {
      if (!createRemoteDirectory(interp, destination, board.get("remotedir"))) {
        return Value.EMPTY;
      }
      copy = board.get("remotedir") + "/" + copy;
    }
    return Dispatch.call(interp, "download", destination, file, copy);
  }

  private static String nameOfCopy(Args args) {
    return args.has(2) ? args.string(2) : FileNames.tail(args.string(1));
  }

  private static String downloadLocally(
      Interp interp, String destination, String file, String copy) {
    if (copy.isEmpty() || copy.equals(file)) {
      return file;
    }
    Verbose.log(interp, 2, "Downloading on " + destination + " to " + copy + ": " + file);
    return copyLocally(interp, "remote_download to " + destination, file, copy) ? copy : "";
  }

  /** Done before each download, since a board that restarted has lost its temporary files. */
  private static boolean createRemoteDirectory(
      Interp interp, String destination, String directory) {
    CommandResult result =
        Recovery.of(interp)
            .during(
                Recovery.Step.PREPARING,
                () ->
                    CommandResult.ofRemoteExec(
                        interp, destination, "mkdir", "-p " + ShellWords.quoteFile(directory)));
    if (!result.succeeded()) {
      String cause = result.output().strip();
      Messages.error(
          interp,
          "Couldn't create remote directory "
              + directory
              + " on "
              + Board.named(interp, destination).name()
              + (cause.isEmpty() ? "" : ": " + cause));
    }
    return result.succeeded();
  }

  private static Value upload(Interp interp, Args args) {
    String file = args.string(1);
    String copy = nameOfCopy(args);
    if (Board.isRemote(interp, args.string(0))) {
      return Recovery.of(interp)
          .guard(
              Operation.Kind.FETCH,
              Value::isEmpty,
              () -> Dispatch.call(interp, "upload", args.string(0), file, copy));
    } else if (copy.isEmpty() || copy.equals(file)) {
      return args.get(1);
    }
    try {
      LocalFiles.copy(interp, file, copy);
    } catch (TclException e) {
      // Suites fetch files that a tool may not have written, and then look for the copy.
      Verbose.say(interp, 1, e.getMessage());
    }
    return Value.of(copy);
  }

  private static Value standardDownload(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (!board.has("nfsdir")) {
      return Calls.call(interp, Proc.RSH_DOWNLOAD, args.from(0));
    }
    String shared = board.get("nfsdir") + "/" + args.get(2);
    if (board.has("nfsroot_server")) {
      Value copy = interp.call(Proc.RSH_DOWNLOAD, board.get("nfsroot_server"), args.get(1), shared);
      return copy.is(shared) ? args.get(2) : copy;
    }
    return copyLocally(interp, "remote_download to ", args.string(1), shared)
        ? args.get(2)
        : Value.EMPTY;
  }

  private static Value standardUpload(Interp interp, Args args) {
    Board board = Board.named(interp, args.string(0));
    if (!board.has("nfsdir")) {
      return Calls.call(interp, Proc.RSH_UPLOAD, args.from(0));
    }
    String shared = board.get("nfsdir") + "/" + args.get(1);
    if (board.has("nfsroot_server")) {
      return interp.call(Proc.RSH_UPLOAD, board.get("nfsroot_server"), shared, args.get(2));
    }
    return copyLocally(interp, "remote_upload to ", shared, args.string(2))
        ? args.get(2)
        : Value.EMPTY;
  }

  /**
   * Where our own copy fails, cp takes over: the file may be several, and summaries quote its
   * errors.
   */
  private static boolean copyLocally(Interp interp, String operation, String file, String copy) {
    try {
      LocalFiles.copyWritable(interp, file, copy);
      return true;
    } catch (TclException ownFailure) {
      try {
        Calls.call(interp, "exec", Value.of(file).asList().appended(Value.of(copy)), "cp", "-p");
        return true;
      } catch (TclException e) {
        Messages.error(interp, operation + " of " + file + " to " + copy + ": " + e.getMessage());
        return false;
      }
    }
  }
}
