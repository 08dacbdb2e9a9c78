package org.jruntest.run.cache;

import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileWatcher;
import org.jruntest.tcl.state.Access;
import org.jspecify.annotations.Nullable;

/** Files as one load sees them. Names are relative to its directory, wherever a worker has that. */
final class Disk {
  private static final Pattern NO_STATE = Pattern.compile("(?s)/(dev(?!/shm)|proc|sys)(/.*)?");
  private static final int EXECUTABLE = 0111;

  /** Two changes within this time can leave a file with one status. */
  private static final int SETTLING_SECONDS = 2;

  final String directory;

  private final Map<String, Contents> known;
  private @Nullable FileWatcher tracker;

  /** The map has what the run has read so far, by stamp. */
  Disk(Interp interp, Map<String, Contents> known) {
    byte[] real = FileQueries.findRealPath(FileAccess.of(interp).nativeDirectory());
    if (real == null) {
      throw new Doubt("the working directory is gone");
    }
    this.directory = Paths.text(real);
    this.known = known;
    this.tracker = FileAccess.of(interp).watcher();
  }

  static boolean holdsNoState(String path) {
    return path.startsWith("/") && NO_STATE.matcher(path).matches();
  }

  String absolute(String name) {
    return name.startsWith("/") ? name : directory + "/" + name;
  }

  /** The name under which an entry has the file. */
  String nameOf(String path) {
    String plain = absolute(path).replace("/./", "/").replace("//", "/");
    return plain.equals(directory)
        ? "."
        : plain.startsWith(directory + "/")
            ? "./" + plain.substring(directory.length() + 1)
            : plain;
  }

  /** The text without what differs from one worker's directory to another's. */
  String portable(String text) {
    return directory.length() > 1 ? text.replace(directory, "\0") : text;
  }

  @Nullable FileStatus status(String name) {
    return name.indexOf('\0') >= 0 || holdsNoState(name)
        ? null
        : FileQueries.findStatus(Paths.bytes(absolute(name)), true);
  }

  boolean isFile(String name) {
    FileStatus status = status(name);
    return status != null && status.type() == FileType.REGULAR;
  }

  boolean isDirectory(String name) {
    FileStatus status = status(name);
    return status != null && status.isDirectory();
  }

  boolean isProgram(String name) {
    FileStatus status = status(name);
    return status != null && status.type() == FileType.REGULAR && isExecutable(status);
  }

  private static boolean isExecutable(FileStatus status) {
    return (status.permissions() & EXECUTABLE) != 0;
  }

  /** Changes when the file is written, even with the bytes that it had. */
  String version(String name) {
    FileStatus status = status(name);
    return status == null ? "" : status.isDirectory() ? "directory" : versionOf(status);
  }

  private static String versionOf(FileStatus status) {
    return status.device()
        + " "
        + status.inode()
        + " "
        + status.size()
        + " "
        + status.mode()
        + " "
        + status.exactModificationTime()
        + " "
        + status.changeTime();
  }

  private static String stampOf(FileStatus status) {
    return status.changeTime() < Instant.now().getEpochSecond() - SETTLING_SECONDS
        ? versionOf(status)
        : "";
  }

  Fingerprint fingerprint(String name) {
    FileStatus status = status(name);
    if (status == null) {
      return Fingerprint.ABSENT;
    } else if (status.type() == FileType.REGULAR) {
      String stamp = stampOf(status);
      return new Fingerprint(
          status.size() > Contents.LARGEST ? versionOf(status) : contents(name).digest(), stamp);
    } else if (status.isDirectory()) {
      return new Fingerprint("directory", "");
    }
    throw new Doubt("it names the special file " + name);
  }

  boolean matches(String name, Fingerprint earlier) {
    FileStatus status = status(name);
    if (status != null && status.type() == FileType.REGULAR) {
      track(name);
    }
    return (status != null && versionOf(status).equals(earlier.stamp()))
        || fingerprint(name).content().equals(earlier.content());
  }

  Contents contents(String name) {
    FileStatus status = status(name);
    String stamp = status == null ? "" : stampOf(status);
    Contents contents = known.get(stamp);
    if (contents == null) {
      contents = Contents.of(read(name), status != null && isExecutable(status));
      if (!stamp.isEmpty()) {
        known.put(stamp, contents);
      }
    } else {
      track(name);
    }
    return contents;
  }

  byte[] read(String name) {
    FileStatus status = status(name);
    if (status == null || status.type() != FileType.REGULAR || status.size() > Contents.LARGEST) {
      throw new Doubt(name + " is missing, too large or no regular file");
    }
    track(name);
    try {
      return Contents.read(Paths.bytes(absolute(name)));
    } catch (PosixException e) {
      throw new Doubt("cannot read " + name + ": " + e.getMessage());
    }
  }

  /** The load will really happen, and a parallel run follows that as it does without a cache. */
  void stopTracking() {
    tracker = null;
  }

  /** A parallel run must know that the script depends on the file, though no program opens it. */
  private void track(String name) {
    if (tracker != null) {
      tracker.note(Paths.bytes(absolute(name)), Access.READ);
    }
  }
}
