package org.jruntest.run.state.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jruntest.posix.Accounts;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.core.Platform;
import org.jruntest.tcl.io.file.FileTrees;

/**
 * A worker's stand-in for the directory in which the run started. It is a hidden sibling, so that
 * paths through {@code ..} lead where they should. Its name is as long as the real one's, so that
 * output is laid out alike. If the parent cannot be written, the ancestors are imitated with links
 * in the temporary directory.
 */
public final class ScratchDirectory implements AutoCloseable {
  private static final String TAG = ".jruntest-";

  /** In the worker's own folder, a link to the stand-in, by which another run can clear it away. */
  private static final String POINTER = "/scratch";

  private static final int SHORTEST_NAME = 4;
  private static final int TRIES_FOR_EACH_LENGTH = 20;

  /** A name starts unlike any word or suffix, so that finding it in a text means something. */
  private static final List<String> NAME_CHARACTERS =
      List.of(".", "JQXZ", "0123456789", "abcdefghijklmnopqrstuvwxyz0123456789");

  private final String folder;
  private final String path;
  private int sideFolders;

  /** Makes an empty directory for the worker, and clears away those of runs that were killed. */
  public ScratchDirectory(byte[] original) {
    String directory = Paths.text(original);
    String parent = Paths.parent(directory);
    boolean beside =
        directory.length() > 1 && FileQueries.allows(Paths.bytes(parent), FileQueries.Access.WRITE);
    String home = beside ? parent : temporaryDirectory();
    removeAbandoned(home);
    folder = Paths.join(home, prefix() + ChildProcess.ownPid() + "-" + randomName(10).substring(1));
    FileChanges.createDirectory(Paths.bytes(folder));
    try {
      path = createIn(beside ? parent : imitateAncestors(parent), Paths.tail(directory).length());
    } catch (PosixException e) {
      remove(folder);
      throw e;
    }
  }

  private static String temporaryDirectory() {
    byte[] named = System.getenv().getOrDefault("TMPDIR", "/tmp").getBytes(StandardCharsets.UTF_8);
    return Paths.text(Objects.requireNonNullElse(FileQueries.findRealPath(named), named));
  }

  private String createIn(String parent, int length) {
    for (int tries = 0; ; tries++) {
      String candidate =
          Paths.join(
              parent, randomName(Math.max(length, SHORTEST_NAME) + tries / TRIES_FOR_EACH_LENGTH));
      try {
        FileChanges.createDirectory(Paths.bytes(candidate));
        FileChanges.createSymbolicLink(Paths.bytes(folder + POINTER), Paths.bytes(candidate));
        return candidate;
      } catch (PosixException e) {
        if (e.errno() != Errno.EEXIST) {
          throw e;
        }
      }
    }
  }

  private static String randomName(int length) {
    StringBuilder name = new StringBuilder();
    while (name.length() < length) {
      String choices = NAME_CHARACTERS.get(Math.min(name.length(), NAME_CHARACTERS.size() - 1));
      name.append(choices.charAt(ThreadLocalRandom.current().nextInt(choices.length())));
    }
    return name.toString();
  }

  /** Machines that share a file system must not mistake each other's directories for abandoned. */
  private static String prefix() {
    byte[] processSpace = FileQueries.linkTarget(Paths.bytes("/proc/self/ns/pid"));
    return TAG
        + Integer.toHexString(
            (Platform.hostName() + Paths.text(processSpace)).hashCode() & 0xFFFFFF)
        + "-";
  }

  private static void removeAbandoned(String home) {
    String prefix = prefix();
    for (byte[] name : FileTrees.names(Paths.bytes(home))) {
      String entry = Paths.text(name);
      FileStatus status =
          entry.startsWith(prefix) ? FileQueries.findStatus(Paths.at(home, entry), false) : null;
      if (status != null
          && status.isDirectory()
          && status.owner() == Accounts.effectiveUserId()
          && !Files.exists(
              Path.of("/proc", entry.substring(prefix.length()).replaceAll("\\D.*", "")))) {
        remove(Paths.join(home, entry));
      }
    }
  }

  private static void remove(String folder) {
    try {
      String scratch = Paths.text(FileQueries.linkTarget(Paths.bytes(folder + POINTER)));
      if (Paths.parent(scratch).equals(Paths.parent(folder))
          && Paths.tail(scratch).matches("\\.[JQXZ]\\d[a-z\\d]+")) {
        FileTrees.remove(Paths.bytes(scratch));
      }
    } catch (PosixException ignored) {
      // It was never made, or another run is removing it.
    }
    try {
      FileTrees.remove(Paths.bytes(folder));
    } catch (PosixException ignored) {
      // As above.
    }
  }

  /** Returns the imitation of the directory. */
  private String imitateAncestors(String directory) {
    String root = folder + "/root";
    FileChanges.createDirectory(Paths.bytes(root));
    String reached = "";
    for (String step :
        (directory.length() > 1 ? directory + "/" : "/").substring(1).split("/", -1)) {
      if (FileQueries.allows(Paths.bytes(reached + "/"), FileQueries.Access.READ)) {
        for (byte[] name : FileTrees.names(Paths.bytes(reached + "/"))) {
          String entry = reached + "/" + Paths.text(name);
          if (!Paths.text(name).equals(step)) {
            FileChanges.createSymbolicLink(Paths.bytes(root + entry), Paths.bytes(entry));
          }
        }
      }
      if (!step.isEmpty()) {
        reached += "/" + step;
        FileChanges.createDirectory(Paths.bytes(root + reached));
      }
    }
    return root + reached;
  }

  public byte[] path() {
    return Paths.bytes(path);
  }

  /** An unused name on the same file system, which no script sees. */
  public byte[] newSidePath() {
    return Paths.bytes(folder + "/" + ++sideFolders);
  }

  @Override
  public void close() {
    remove(folder);
  }
}
