package org.jruntest.tcl.io;

import java.util.Locale;
import org.jruntest.posix.Accounts;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code file} that tell what a file is like. */
final class FileStatusCommands {
  private FileStatusCommands() {}

  static void fill(Ensemble file) {
    file.add("exists", "name", (in, args) -> allows(in, args, FileQueries.Access.EXIST))
        .add("readable", "name", (in, args) -> allows(in, args, FileQueries.Access.READ))
        .add("writable", "name", (in, args) -> allows(in, args, FileQueries.Access.WRITE))
        .add("executable", "name", (in, args) -> allows(in, args, FileQueries.Access.EXECUTE))
        .add(
            "isdirectory",
            "name",
            (in, args) -> Value.of(FileAccess.of(in).isDirectory(args.string(0))))
        .add("isfile", "name", (in, args) -> Value.of(FileAccess.of(in).isFile(args.string(0))))
        .add("owned", "name", FileStatusCommands::owned)
        .add("size", "name", (in, args) -> Value.of(status(in, args.string(0), true).size()))
        .add("type", "name", (in, args) -> Value.of(typeName(status(in, args.string(0), false))))
        .add("stat", "name varName", (in, args) -> store(in, args, true))
        .add("lstat", "name varName", (in, args) -> store(in, args, false))
        .add("atime", "name ?time?", (in, args) -> time(in, args, true))
        .add("mtime", "name ?time?", (in, args) -> time(in, args, false))
        .add("attributes", "name ?-option value ...?", FileAttributes::run);
  }

  static FileStatus status(Interp interp, String name, boolean followLinks) {
    try {
      return FileQueries.status(FileAccess.of(interp).resolve(name), followLinks);
    } catch (PosixException e) {
      throw PosixErrors.of("could not read", name, e);
    }
  }

  private static Value allows(Interp interp, Args args, FileQueries.Access access) {
    return Value.of(FileAccess.of(interp).allows(args.string(0), access));
  }

  private static Value owned(Interp interp, Args args) {
    FileStatus status = FileAccess.of(interp).findStatus(args.string(0), true);
    return Value.of(status != null && status.owner() == Accounts.effectiveUserId());
  }

  private static String typeName(FileStatus status) {
    return switch (status.type()) {
      case REGULAR -> "file";
      case CHARACTER_DEVICE -> "characterSpecial";
      case BLOCK_DEVICE -> "blockSpecial";
      default -> status.type().name().toLowerCase(Locale.ROOT);
    };
  }

  private static Value store(Interp interp, Args args, boolean followLinks) {
    FileStatus status = status(interp, args.string(0), followLinks);
    Frame frame = interp.frame();
    String array = args.string(1);
    frame.set(array, "dev", status.device());
    frame.set(array, "ino", status.inode());
    frame.set(array, "nlink", status.linkCount());
    frame.set(array, "uid", Integer.toUnsignedLong(status.owner()));
    frame.set(array, "gid", Integer.toUnsignedLong(status.group()));
    frame.set(array, "size", status.size());
    frame.set(array, "blocks", status.blocks());
    frame.set(array, "blksize", status.blockSize());
    frame.set(array, "atime", status.accessTime());
    frame.set(array, "mtime", status.modificationTime());
    frame.set(array, "ctime", status.changeTime());
    frame.set(array, "mode", status.mode());
    frame.set(array, "type", typeName(status));
    return Value.EMPTY;
  }

  private static Value time(Interp interp, Args args, boolean ofAccess) {
    String name = args.string(0);
    if (args.has(1)) {
      setTime(interp, name, args.get(1).asLong(), ofAccess);
    }
    FileStatus status = status(interp, name, true);
    return Value.of(ofAccess ? status.accessTime() : status.modificationTime());
  }

  private static void setTime(Interp interp, String name, long time, boolean ofAccess) {
    FileStatus status = status(interp, name, true);
    try {
      FileChanges.setTimes(
          FileAccess.of(interp).resolve(name, Access.CHANGE),
          ofAccess ? time : status.accessTime(),
          ofAccess ? status.modificationTime() : time);
    } catch (PosixException e) {
      throw PosixErrors.of(
          "could not set " + (ofAccess ? "access" : "modification") + " time for file", name, e);
    }
  }
}
