package org.jruntest.tcl.io.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.OpenFlags;

/**
 * An interpreter's current directory. Like a process's, it is the directory itself and not its
 * name: it is held open, so it can be found again after anyone has moved or deleted it.
 */
final class WorkingDirectory implements AutoCloseable {
  private final Descriptor held;
  private final FileStatus identity;
  private byte[] name;

  /** Enters the directory, or throws {@link PosixException}. */
  WorkingDirectory(byte[] path) {
    identity = FileQueries.status(path, true);
    held = Descriptor.open(path, OpenFlags.PATH_ONLY, 0);
    byte[] real = FileQueries.findRealPath(path);
    name = real == null ? path : real;
  }

  /** The absolute name without links. Once the directory is deleted, the last name that it had. */
  byte[] name() {
    boolean unused = findName();
    return name;
  }

  boolean isDeleted() {
    return !findName();
  }

  /**
   * A path that leads to the directory even if it is deleted, and never to another in its place.
   */
  byte[] path() {
    return findName() ? name : heldPath();
  }

  private boolean findName() {
    if (isAt(name, false)) {
      return true;
    }
    byte[] moved = FileQueries.findRealPath(heldPath());
    if (moved == null || !isAt(moved, false)) {
      return false;
    }
    name = moved;
    return true;
  }

  boolean isAt(byte[] path, boolean followLinks) {
    FileStatus status = FileQueries.findStatus(path, followLinks);
    return status != null && status.isSameFile(identity);
  }

  private byte[] heldPath() {
    return ("/proc/self/fd/" + held.number()).getBytes(ISO_8859_1);
  }

  @Override
  public void close() {
    held.close();
  }
}
