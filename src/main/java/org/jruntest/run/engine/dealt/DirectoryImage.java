package org.jruntest.run.engine.dealt;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.file.FileTrees;

/**
 * A plan for making a directory look like the one in which the run started.
 *
 * <p>A link is enough for what tests only read, but an output of an earlier run must be copied, or
 * the workers would all write through to one file. Outputs are the newest files, so those are
 * copied as far as a budget goes. Programs are linked: linkers replace them rather than write them.
 */
final class DirectoryImage {
  private static final long COPY_BUDGET_BYTES = 32 << 20;
  private static final int COPY_BUDGET_FILES = 2000;
  private static final int LARGEST_TREE_REBUILT = 2000;
  private static final int EXECUTABLE = 0111;

  /** By convention these hold nothing but what tests wrote, however much that is. */
  private static final Set<String> TEMPORARY = Set.of("tmp", "tmpdir", "temp");

  /** A path relative to the directory, one character for each byte. */
  private record Entry(String path, FileStatus status) {}

  private final byte[] original;
  private final List<String> leftOut;
  private final List<Entry> directories = new ArrayList<>();
  private final List<Entry> copied = new ArrayList<>();
  private final List<Entry> linked = new ArrayList<>();

  /** The directories that hold {@code sources} are only ever linked. */
  DirectoryImage(byte[] original, byte[] sources, List<String> leftOut) {
    this.leftOut = leftOut;
    this.original = original;
    List<Entry> files = new ArrayList<>();
    for (Entry entry : list("")) {
      List<Entry> tree = new ArrayList<>(List.of(entry));
      boolean shared =
          entry.path().startsWith("/.")
              || (Paths.text(sources) + "/")
                  .startsWith(Paths.text(at(original, entry.path())) + "/");
      if (!entry.status().isDirectory()
          || TEMPORARY.contains(entry.path().substring(1))
          || (!shared && addBelow(entry, tree))) {
        tree.forEach(member -> (member.status().isDirectory() ? directories : files).add(member));
      } else {
        linked.add(entry);
      }
    }
    divide(files);
  }

  private void divide(List<Entry> files) {
    files.sort(Comparator.comparingLong(file -> -file.status().modificationTime()));
    long bytes = 0;
    for (Entry file : files) {
      FileStatus status = file.status();
      boolean data = status.type() == FileType.REGULAR && (status.permissions() & EXECUTABLE) == 0;
      boolean copy =
          status.type() == FileType.LINK
              || (data
                  && bytes + status.size() <= COPY_BUDGET_BYTES
                  && copied.size() < COPY_BUDGET_FILES);
      bytes += copy ? status.size() : 0;
      (copy ? copied : linked).add(file);
    }
  }

  private boolean addBelow(Entry directory, List<Entry> tree) {
    for (Entry entry : list(directory.path())) {
      tree.add(entry);
      if (tree.size() > LARGEST_TREE_REBUILT
          || (entry.status().isDirectory() && !addBelow(entry, tree))) {
        return false;
      }
    }
    return true;
  }

  private List<Entry> list(String directory) {
    List<Entry> entries = new ArrayList<>();
    if (FileQueries.allows(at(original, directory), FileQueries.Access.READ)) {
      FileTrees.names(at(original, directory))
          .forEach(
              name -> {
                String path = directory + "/" + Paths.text(name);
                FileStatus status = FileQueries.findStatus(at(original, path), false);
                if (status != null && !leftOut.contains(Paths.text(at(original, path)))) {
                  entries.add(new Entry(path, status));
                }
              });
    }
    return entries;
  }

  /** Fills the empty directory. */
  void buildIn(byte[] target) {
    directories.forEach(directory -> FileChanges.createDirectory(at(target, directory.path())));
    linked.forEach(entry -> link(entry, target));
    for (Entry file : copied) {
      byte[] source = at(original, file.path());
      if (file.status().type() == FileType.LINK
          || FileQueries.allows(source, FileQueries.Access.READ)) {
        FileTrees.copy(source, at(target, file.path()));
      } else {
        link(file, target);
      }
    }
  }

  private void link(Entry entry, byte[] target) {
    FileChanges.createSymbolicLink(at(target, entry.path()), at(original, entry.path()));
  }

  static byte[] at(byte[] directory, String path) {
    return Paths.bytes(Paths.text(directory) + path);
  }
}
