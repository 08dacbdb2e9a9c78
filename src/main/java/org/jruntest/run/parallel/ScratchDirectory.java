package org.jruntest.run.parallel;

import static org.jruntest.run.parallel.DirectoryImage.at;
import static org.jruntest.run.parallel.DirectoryImage.text;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.core.Platform;
import org.jruntest.tcl.io.file.FileTrees;
import org.jspecify.annotations.Nullable;

/**
 * A worker's stand-in for the directory in which the run started. It is a hidden sibling, so that
 * paths through {@code ..} lead where they should. If the parent cannot be written, the ancestors
 * are imitated with links inside the directory itself.
 */
public final class ScratchDirectory implements AutoCloseable {
  private static final String TAG = ".jruntest-";

  private final byte[] original;
  private final byte[] root;
  private final byte[] path;
  private final long createdSecond = Instant.now().getEpochSecond();

  /** Makes the directory for the worker, and clears away those of runs that were killed. */
  public ScratchDirectory(byte[] original, DirectoryImage image, int worker) {
    this.original = original;
    String directory = text(original);
    byte[] parent = at(new byte[0], directory.substring(0, directory.lastIndexOf('/') + 1));
    boolean beside = directory.length() > 1 && FileQueries.allows(parent, FileQueries.Access.WRITE);
    byte[] home = beside ? parent : at(original, "/");
    removeAbandoned(home);
    root = at(home, prefix() + ChildProcess.ownPid() + "-" + worker);
    FileChanges.createDirectory(root);
    try {
      path = beside ? root : imitateAncestors(directory);
      image.buildIn(path);
    } catch (PosixException e) {
      removeIfAllowed(root);
      throw e;
    }
  }

  /** Machines that share a file system must not mistake each other's directories for abandoned. */
  private static String prefix() {
    byte[] processSpace =
        FileQueries.linkTarget("/proc/self/ns/pid".getBytes(StandardCharsets.US_ASCII));
    return TAG
        + Integer.toHexString((Platform.hostName() + text(processSpace)).hashCode() & 0xFFFFFF)
        + "-";
  }

  private static void removeAbandoned(byte[] home) {
    String prefix = prefix();
    FileTrees.names(home)
        .forEach(
            name -> {
              String entry = text(name);
              if (entry.startsWith(prefix)
                  && !Files.exists(
                      Path.of("/proc", entry.substring(prefix.length()).replaceAll("\\D.*", "")))) {
                removeIfAllowed(at(home, entry));
              }
            });
  }

  private static void removeIfAllowed(byte[] tree) {
    try {
      FileTrees.remove(tree);
    } catch (RuntimeException ignored) {
      // It is another user's, or another run is removing it; either way it is not in ours.
    }
  }

  private byte[] imitateAncestors(String directory) {
    String reached = "";
    for (String step : directory.substring(1).split("/")) {
      byte[] real = at(new byte[0], reached + "/");
      byte[] imitation = at(root, reached + "/");
      if (FileQueries.allows(real, FileQueries.Access.READ)) {
        FileTrees.names(real)
            .forEach(
                name -> {
                  if (!text(name).equals(step)) {
                    FileChanges.createSymbolicLink(at(imitation, text(name)), at(real, text(name)));
                  }
                });
      }
      reached += "/" + step;
      FileChanges.createDirectory(at(root, reached));
    }
    return at(root, reached);
  }

  public byte[] path() {
    return path.clone();
  }

  /** Moves what the worker wrote to the real directory, where a serial run would have left it. */
  @Override
  public void close() {
    try {
      moveBack("");
    } finally {
      removeIfAllowed(root);
    }
  }

  private void moveBack(String directory) {
    List<String> entries = new ArrayList<>();
    FileTrees.names(at(path, directory)).forEach(name -> entries.add(directory + "/" + text(name)));
    for (String entry : entries) {
      FileStatus ours = FileQueries.status(at(path, entry), false);
      FileStatus theirs = FileQueries.findStatus(at(original, entry), false);
      if (ours.isDirectory() && theirs != null && theirs.isDirectory()) {
        moveBack(entry);
      } else if (isNewWork(ours, theirs)) {
        FileChanges.move(at(path, entry), at(original, entry));
      }
    }
  }

  /** Copies keep their originals' times, so only what the worker wrote is newer than both. */
  private boolean isNewWork(FileStatus ours, @Nullable FileStatus theirs) {
    if (ours.type() == FileType.LINK || ours.modificationTime() < createdSecond) {
      return false;
    }
    return theirs == null
        || (ours.type() == theirs.type() && ours.modificationTime() > theirs.modificationTime());
  }
}
