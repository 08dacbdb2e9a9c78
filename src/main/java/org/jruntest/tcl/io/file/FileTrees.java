package org.jruntest.tcl.io.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jruntest.posix.Accounts;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;

/** Copies and removes files and whole directories. Failures throw {@link PosixException}. */
public final class FileTrees {
  private static final int CHUNK = 1 << 16;
  private static final int OWNER_ALL = 0700;
  private static final byte[] SELF = {'.'};
  private static final byte[] PARENT = {'.', '.'};

  private FileTrees() {}

  /** Copies like {@code cp -p}: it follows links, and overwrites an existing target in place. */
  public static void copyFile(byte[] source, byte[] target) {
    FileStatus status = FileQueries.status(source, true);
    FileStatus existing = FileQueries.findStatus(target, true);
    if (status.isDirectory()) {
      throw new PosixException(Errno.EISDIR);
    } else if (existing != null && existing.isSameFile(status)) {
      return;
    }
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
    try (Descriptor in = Descriptor.open(source, OpenFlags.READ_ONLY, 0);
        Descriptor out = Descriptor.open(target, flags, status.permissions())) {
      copyContent(in, out);
    }
    if (existing == null || existing.type() == FileType.REGULAR) {
      copyAttributes(status, target);
    }
  }

  /** Renames, or copies to another file system, where the source stays. */
  public static void move(byte[] source, byte[] target) {
    try {
      FileChanges.move(source, target);
    } catch (PosixException e) {
      if (e.errno() != Errno.EXDEV) {
        throw e;
      }
      copy(source, target);
    }
  }

  public static void copyContent(Descriptor in, Descriptor out) {
    byte[] chunk = new byte[CHUNK];
    int count;
    while ((count = in.read(chunk, 0, chunk.length)) > 0) {
      out.write(chunk, 0, count);
    }
  }

  /** Copies anything to a name that is not in use. Links stay links. */
  public static void copy(byte[] source, byte[] target) {
    FileStatus status = FileQueries.status(source, false);
    switch (status.type()) {
      case LINK -> FileChanges.createSymbolicLink(target, FileQueries.linkTarget(source));
      case FIFO, CHARACTER_DEVICE, BLOCK_DEVICE, SOCKET ->
          FileChanges.createSpecial(target, status);
      case DIRECTORY -> {
        FileChanges.createDirectory(target);
        for (byte[] name : names(source)) {
          copy(FileQueries.child(source, name), FileQueries.child(target, name));
        }
        copyAttributes(status, target);
      }
      default -> copyFile(source, target);
    }
  }

  private static void copyAttributes(FileStatus status, byte[] target) {
    FileChanges.setPermissions(target, status.permissions());
    FileChanges.setTimes(target, status.accessTime(), status.modificationTime());
  }

  /** Removes a file, or a directory with all in it. It never follows a link. */
  public static void remove(byte[] path) {
    FileStatus status = FileQueries.status(path, false);
    if (!status.isDirectory()) {
      FileChanges.removeFile(path);
      return;
    }
    if ((status.permissions() & OWNER_ALL) != OWNER_ALL
        && status.owner() == Accounts.effectiveUserId()) {
      FileChanges.setPermissions(path, status.permissions() | OWNER_ALL);
    }
    for (byte[] name : names(path)) {
      remove(FileQueries.child(path, name));
    }
    FileChanges.removeDirectory(path);
  }

  public static List<byte[]> names(byte[] directory) {
    List<byte[]> names = new ArrayList<>();
    FileQueries.list(directory, (name, type) -> names.add(name));
    names.removeIf(name -> Arrays.equals(name, SELF) || Arrays.equals(name, PARENT));
    return names;
  }
}
