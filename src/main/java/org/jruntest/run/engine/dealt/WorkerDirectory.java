package org.jruntest.run.engine.dealt;

import java.time.Instant;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.files.Paths;
import org.jruntest.run.state.files.ScratchDirectory;
import org.jruntest.tcl.io.file.FileTrees;
import org.jspecify.annotations.Nullable;

/** A helper's scratch directory, whose new files go to the real one at the end. */
final class WorkerDirectory implements AutoCloseable {
  private final byte[] original;
  private final ScratchDirectory scratch;
  private final long createdSecond = Instant.now().getEpochSecond();

  WorkerDirectory(byte[] original, DirectoryImage image) {
    this.original = original;
    this.scratch = new ScratchDirectory(original);
    try {
      image.buildIn(path());
    } catch (PosixException e) {
      scratch.close();
      throw e;
    }
  }

  byte[] path() {
    return scratch.path();
  }

  @Override
  public void close() {
    try (scratch) {
      moveBack("");
    }
  }

  private void moveBack(String directory) {
    for (byte[] name : FileTrees.names(DirectoryImage.at(path(), directory))) {
      String entry = directory + "/" + Paths.text(name);
      byte[] from = DirectoryImage.at(path(), entry);
      byte[] to = DirectoryImage.at(original, entry);
      FileStatus ours = FileQueries.status(from, false);
      FileStatus theirs = FileQueries.findStatus(to, false);
      if (ours.isDirectory() && theirs != null && theirs.isDirectory()) {
        moveBack(entry);
      } else if (isNewWork(ours, theirs)) {
        FileTrees.move(from, to);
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
