package org.jruntest.board;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.file.FileTrees;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;

/** Files of this machine, named relative to the interpreter's working directory. */
public final class LocalFiles {
  private static final int ALL_READ_AND_WRITE = 0666;
  private static final int OWNER_READS_AND_WRITES = 0600;

  private LocalFiles() {}

  public static boolean exists(Interp interp, String file) {
    return FileAccess.of(interp).exists(file);
  }

  static String readText(Interp interp, String file) {
    try {
      return SystemEncoding.of(interp).decode(FileAccess.of(interp).read(file));
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't read", file, e);
    }
  }

  public static void writeText(Interp interp, String file, String text) {
    try (Descriptor output = create(interp, file)) {
      output.write(SystemEncoding.of(interp).encode(text));
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't write", file, e);
    }
  }

  /** Opens an empty file for writing; a failure is a {@link PosixException}. */
  static Descriptor create(Interp interp, String file) {
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
    return FileAccess.of(interp).open(file, flags, ALL_READ_AND_WRITE);
  }

  /** Copies as {@code cp -p} does: through links, into directories, and over the old contents. */
  static void copy(Interp interp, String file, String destination) {
    copy(interp, file, destination, 0);
  }

  /** As {@link #copy}, and the copy can be replaced later even if the file is read-only. */
  static void copyWritable(Interp interp, String file, String destination) {
    copy(interp, file, destination, OWNER_READS_AND_WRITES);
  }

  private static void copy(Interp interp, String file, String destination, int neededPermissions) {
    FileAccess files = FileAccess.of(interp);
    String copy =
        files.isDirectory(destination) ? destination + "/" + FileNames.tail(file) : destination;
    try {
      FileTrees.copyFile(files.resolve(file), files.resolve(copy, Access.WRITE));
      FileStatus status = files.findStatus(copy, true);
      if (status != null && (status.permissions() & neededPermissions) != neededPermissions) {
        FileChanges.setPermissions(files.resolve(copy), status.permissions() | neededPermissions);
      }
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't copy \"" + file + "\" to", copy, e);
    }
  }
}
