package org.jruntest.run.state.files;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileTrees;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** A worker's copy of the working directory. Failures throw {@link PosixException}. */
public final class Mirror {
  /** Text files up to this size get the copy's path in place of the real one. */
  private static final int LARGEST_TEXT = 4 << 20;

  private static final int OWNER_ALL = 0700;

  private final FileIndex real;
  private final String root;
  private final Relocation relocation;

  public Mirror(FileIndex real, ScratchDirectory scratch, Relocation relocation) {
    this.real = real;
    this.root = Paths.text(scratch.path());
    this.relocation = relocation.ofBytes();
  }

  /**
   * Gives the files their committed values. The real ones may have moved on, but then so will their
   * values, before anything that read them is committed.
   */
  public void update(Map<Thing, @Nullable String> files) {
    NavigableMap<String, @Nullable String> byPath = new TreeMap<>();
    files.forEach((thing, value) -> byPath.put(Paths.of(thing), value));
    byPath.forEach(this::update);
    byPath
        .descendingMap()
        .forEach(
            (path, value) -> {
              if (isDirectory(value)) {
                FileChanges.setPermissions(
                    Paths.at(root, path), Integer.parseInt(value.substring(1), 8));
              }
            });
  }

  private static boolean isDirectory(@Nullable String value) {
    return value != null && value.charAt(0) == FileIndex.DIRECTORY;
  }

  private void update(String path, @Nullable String value) {
    byte[] copy = Paths.at(root, path);
    // Below what is no longer a directory here, a path could lead through a link to real files.
    byte[] parent = FileQueries.findRealPath(Paths.at(root, Paths.parent(path)));
    if (parent == null || !Paths.text(parent).equals(Paths.join(root, Paths.parent(path)))) {
      return;
    }
    FileStatus status = FileQueries.findStatus(copy, false);
    if (status != null && status.isDirectory() && isDirectory(value)) {
      FileChanges.setPermissions(copy, OWNER_ALL);
      return;
    } else if (status != null) {
      FileTrees.remove(copy);
    }
    if (value == null) {
      return;
    }
    switch (value.charAt(0)) {
      case FileIndex.DIRECTORY -> FileChanges.createDirectory(copy);
      case FileIndex.LINK ->
          FileChanges.createSymbolicLink(
              copy, Paths.bytes(relocation.toScratch(value.substring(1))));
      case Thing.OPAQUE -> FileChanges.createSymbolicLink(copy, Paths.at(real.root, path));
      default -> copyFile(path, copy);
    }
  }

  private void copyFile(String path, byte[] copy) {
    byte[] original = Paths.at(real.root, path);
    FileStatus status = FileQueries.findStatus(original, false);
    if (status == null || status.type() != FileType.REGULAR) {
      return;
    }
    try (Descriptor out =
            Descriptor.open(copy, OpenFlags.WRITE_ONLY | OpenFlags.CREATE, OWNER_ALL);
        Descriptor in = openIfPossible(path)) {
      if (in != null && status.size() <= LARGEST_TEXT) {
        String content = Paths.text(FileAccess.readRest(in, () -> {}));
        out.write(Paths.bytes(content.indexOf('\0') < 0 ? relocation.toScratch(content) : content));
      } else if (in != null) {
        FileTrees.copyContent(in, out);
      }
    }
    FileChanges.setPermissions(copy, status.permissions());
    FileChanges.setExactTime(copy, status.exactModificationTime());
  }

  /** No program could read a file that we cannot. */
  private @Nullable Descriptor openIfPossible(String path) {
    try {
      return real.watch.quietly(
          path, () -> Descriptor.open(Paths.at(real.root, path), OpenFlags.READ_ONLY, 0));
    } catch (PosixException e) {
      if (e.errno() == Errno.EACCES || e.errno() == Errno.ENOENT) {
        return null;
      }
      throw e;
    }
  }
}
