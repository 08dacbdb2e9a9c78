package org.jruntest.tcl.io.file;

import java.util.List;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Makes, deletes, copies and renames files by the rules of Tcl, and with its errors. */
public final class FileOperations {
  /** The two ways in which a file gets a new name. */
  public enum Transfer {
    COPY("copying", "copy a directory into itself"),
    RENAME("renaming", "rename a volume or move a directory into itself");

    private final String verb;
    private final String intoItself;

    Transfer(String verb, String intoItself) {
      this.verb = verb;
      this.intoItself = intoItself;
    }
  }

  private final FileAccess files;
  private final SystemEncoding encoding;

  public FileOperations(Interp interp) {
    files = FileAccess.of(interp);
    encoding = SystemEncoding.of(interp);
  }

  /** Makes the directory and those above it, unless they exist. */
  public void createDirectories(String name) {
    if (files.isDirectory(name)) {
      return;
    }
    String path = "";
    for (String element : name.isEmpty() ? List.of("") : FileNames.split(name)) {
      path = FileNames.join(path, element);
      try {
        FileChanges.createDirectory(
            files.resolve(path, files.isDirectory(path) ? Access.TEST : Access.CHANGE));
      } catch (PosixException e) {
        if (!files.isDirectory(path)) {
          throw PosixErrors.of("can't create directory", path, e);
        }
      }
    }
  }

  /** Deletes a file, if it exists. Only force deletes a directory that is not empty. */
  public void delete(String name, boolean force) {
    byte[] path = files.resolve(name, Access.REMOVE);
    try {
      if (FileQueries.status(path, false).isDirectory()) {
        deleteDirectory(name, path, force);
      } else {
        FileChanges.removeFile(path);
      }
    } catch (PosixException e) {
      if (e.errno() != Errno.ENOENT) {
        throw PosixErrors.of("error deleting", name, e);
      }
    }
  }

  private void deleteDirectory(String name, byte[] path, boolean force) {
    byte[] real = FileQueries.findRealPath(path);
    if (force && real != null) {
      files.leave(real);
    }
    try {
      FileChanges.removeDirectory(path);
    } catch (PosixException e) {
      if (e.errno() != Errno.ENOTEMPTY && e.errno() != Errno.EEXIST) {
        throw e;
      } else if (!force) {
        throw PosixErrors.withMessage(
            "error deleting \"" + name + "\": directory not empty", Errno.EEXIST);
      }
      FileTrees.remove(real == null ? path : real);
    }
  }

  /** Copies or renames one source to the target, or any number of them into a directory. */
  public void transfer(Transfer kind, List<String> sources, String target, boolean force) {
    FileStatus status = FileQueries.findStatus(files.locate(target), true);
    if (status != null && status.isDirectory()) {
      for (String source : sources) {
        transferOne(
            kind, source, FileNames.join(target, FileNames.tail(files.expandHome(source))), force);
      }
    } else if (sources.size() == 1) {
      transferOne(kind, sources.get(0), target, force);
    } else {
      throw PosixErrors.withMessage(
          "error " + kind.verb + ": target \"" + target + "\" is not a directory", Errno.ENOTDIR);
    }
  }

  private void transferOne(Transfer kind, String source, String target, boolean force) {
    byte[] from = files.resolve(source, kind == Transfer.COPY ? Access.READ : Access.CHANGE);
    byte[] to = files.resolve(target, force ? Access.WRITE : Access.CHANGE);
    String action = "error " + kind.verb + " \"" + source + "\"";
    try {
      FileStatus status = FileQueries.status(from, false);
      action += source.equals(target) ? "" : " to \"" + target + "\"";
      FileStatus existing = FileQueries.findStatus(to, false);
      if (existing != null && !force) {
        throw new PosixException(Errno.EEXIST);
      } else if (existing != null && existing.isSameFile(status)) {
        return;
      } else if (existing != null && existing.isDirectory() != status.isDirectory()) {
        throw TclException.error(
            "can't overwrite " + describe(existing, target) + " with " + describe(status, source));
      } else if (status.isDirectory() && isWithin(target, source)) {
        throw TclException.error(action + ": trying to " + kind.intoItself);
      }
      if (kind == Transfer.COPY) {
        copy(from, to, existing);
      } else {
        rename(from, to, existing);
      }
    } catch (PosixException e) {
      throw PosixErrors.of(
          action, e.errno() == Errno.ENOTEMPTY ? new PosixException(Errno.EEXIST) : e);
    }
  }

  private static String describe(FileStatus status, String name) {
    return (status.isDirectory() ? "directory" : "file") + " \"" + name + "\"";
  }

  private boolean isWithin(String name, String directory) {
    return files.exists(FileNames.dirname(name))
        && files.normalize(name).startsWith(FileNames.withSlash(files.normalize(directory)));
  }

  private static void copy(byte[] from, byte[] to, @Nullable FileStatus existing) {
    if (existing != null && !existing.isDirectory()) {
      FileChanges.removeFile(to);
    }
    FileTrees.copy(from, to);
  }

  private void rename(byte[] from, byte[] to, @Nullable FileStatus existing) {

    try {
      FileChanges.move(from, to);
    } catch (PosixException e) {
      if (e.errno() != Errno.EXDEV) {
        throw e;
      }
      copy(from, to, existing);
      FileTrees.remove(from);
    }
  }

  /** Makes a link. The target of a symbolic one is relative to the link's directory. */
  public void link(String name, String target, boolean symbolic) {
    String action = "could not create new link \"" + name + "\"";
    String directory = FileNames.dirname(files.expandHome(name));
    String reached = symbolic ? FileNames.join(directory, target) : target;
    if (files.findStatus(name, false) != null) {
      throw PosixErrors.withMessage(action + ": that path already exists", Errno.EEXIST);
    } else if (!files.exists(directory)) {
      throw PosixErrors.of(action, new PosixException(Errno.ENOENT));
    } else if (!files.exists(reached)) {
      throw PosixErrors.withMessage(
          action + ": target \"" + target + "\" doesn't exist", Errno.ENOENT);
    }
    try {
      if (symbolic) {
        FileChanges.createSymbolicLink(
            files.resolve(name, Access.CHANGE), encoding.encode(files.expandHome(target)));
      } else {
        FileChanges.createHardLink(
            files.resolve(name, Access.CHANGE), files.resolve(target, Access.CHANGE));
      }
    } catch (PosixException e) {
      throw PosixErrors.of(action + " pointing to", target, e);
    }
  }
}
