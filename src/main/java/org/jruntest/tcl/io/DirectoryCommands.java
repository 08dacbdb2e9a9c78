package org.jruntest.tcl.io;

import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.Value;

/** {@code cd} and {@code pwd}. */
final class DirectoryCommands {
  private DirectoryCommands() {}

  static Value cd(Interp interp, Args args) {
    String name = args.string(0, "~");
    try {
      FileAccess files = FileAccess.of(interp);
      // As in Tcl, another way to the same place leaves its name as it is.
      if (!files.isWorkingDirectory(name)) {
        files.changeDirectory(name);
      }
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't change working directory to", name, e);
    }
    return Value.EMPTY;
  }

  static Value pwd(Interp interp) {
    FileAccess files = FileAccess.of(interp);
    return files.isDirectoryDeleted() ? Value.EMPTY : Value.of(files.shownDirectory());
  }
}
