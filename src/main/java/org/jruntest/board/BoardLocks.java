package org.jruntest.board;

import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileLock;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Locks that all runs on this machine share, whoever starts them. */
public final class BoardLocks {
  /** How long to wait before another try at a lock that is taken. */
  public static final long RETRY_MILLIS = 200;

  /** Fixed, rather than {@code TMPDIR}, because all runs must agree on it. */
  private static final String PREFIX = "/tmp/jruntest-board-";

  private static final int READABLE_BY_ALL = 0444;

  private BoardLocks() {}

  /** Gives null if somebody else holds the lock. */
  public static @Nullable FileLock tryLock(String name, Board board) {
    String path = PREFIX + name.replaceAll("[^\\w.:-]", "_") + ".lock";
    try {
      FileStatus file = FileQueries.findStatus(bytes(path), false);
      if (file == null) {
        create(path);
      } else if (isOursAlone(file)) {
        FileChanges.setPermissions(bytes(path), READABLE_BY_ALL);
      }
      return FileLock.tryLock(bytes(path));
    } catch (PosixException e) {
      throw TclException.error(
          "couldn't lock board " + board.name() + " with " + path + ": " + e.getMessage());
    }
  }

  /** The file gets its name only once all can read it, whatever the umask. */
  private static void create(String path) {
    byte[] draft = bytes(path + "." + UUID.randomUUID());
    Descriptor.open(draft, OpenFlags.CREATE | OpenFlags.EXCLUSIVE, 0).close();
    try {
      FileChanges.setPermissions(draft, READABLE_BY_ALL);
      FileChanges.createHardLink(bytes(path), draft);
    } catch (PosixException e) {
      // Another run was first, or the file system has no links and locking makes the file.
    } finally {
      FileChanges.removeFile(draft);
    }
  }

  /** Whether it is a lock that an earlier release made for this user under a strict umask. */
  private static boolean isOursAlone(FileStatus file) {
    if ((file.permissions() & READABLE_BY_ALL) == READABLE_BY_ALL) {
      return false;
    }
    FileStatus process = FileQueries.findStatus(bytes("/proc/self"), true);
    return process != null
        && file.owner() == process.owner()
        && file.type() == FileType.REGULAR
        && file.size() == 0
        && file.linkCount() == 1;
  }

  private static byte[] bytes(String path) {
    return path.getBytes(StandardCharsets.US_ASCII);
  }
}
