package org.jruntest.run.cache;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jruntest.posix.ChangeNotices;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.file.FileTrees;

/** Hears from the kernel what a load does in the working directory and in some other folders. */
final class FolderWatch implements AutoCloseable {
  private static final int MOST_FOLDERS = 10_000;
  private static final int ARRIVED = ChangeNotices.CREATED | ChangeNotices.MOVED_HERE;
  private static final int LISTED = ChangeNotices.OPENED | ChangeNotices.OF_DIRECTORY;
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  final String root;

  private final Predicate<String> ignored;
  private final ChangeNotices kernel = new ChangeNotices();
  private final Map<Integer, String> tree = new HashMap<>();
  private final Map<Integer, String> others = new HashMap<>();
  private final Set<String> unscanned = new LinkedHashSet<>();

  /** The ignored paths are those that the run itself writes. */
  FolderWatch(String root, Predicate<String> ignored) {
    this.root = root;
    this.ignored = ignored;
    unscanned.add(root);
  }

  /** Forgets what has happened so far. */
  void begin() {
    kernel.drain(this::follow);
    for (String folder : unscanned) {
      scan(folder);
    }
    unscanned.clear();
    others.clear();
    kernel.drain(this::follow);
  }

  /** Until the end, also hears of changes directly in the folder. */
  void include(String folder) {
    byte[] real = FileQueries.findRealPath(Paths.bytes(folder));
    if (real != null && FileQueries.allows(real, FileQueries.Access.WRITE)) {
      others.put(kernel.watch(real), Paths.text(real));
    }
  }

  private void follow(int watch, int mask, String name) {
    String folder = tree.get(watch);
    if ((mask & ChangeNotices.OVERFLOW) != 0) {
      unscanned.add(root);
    } else if (folder != null
        && (mask & ChangeNotices.OF_DIRECTORY) != 0
        && (mask & ARRIVED) != 0) {
      unscanned.add(folder + "/" + name);
    }
  }

  private void scan(String folder) {
    byte[] path = Paths.bytes(folder);
    FileStatus status = FileQueries.findStatus(path, false);
    if (status == null
        || !status.isDirectory()
        || ignored.test(folder)
        || !FileQueries.allows(path, FileQueries.Access.READ)) {
      return;
    }
    tree.put(kernel.watch(path), folder);
    if (tree.size() > MOST_FOLDERS) {
      throw new Doubt("the working directory has too many folders to watch");
    }
    for (byte[] name : FileTrees.names(path)) {
      if (!VERSION_CONTROL.contains(Paths.text(name))) {
        scan(folder + "/" + Paths.text(name));
      }
    }
  }

  /** The files that were read, or made and removed again. Throws if anything else was done. */
  Set<String> end(Predicate<String> excused, boolean mayList) {
    Map<String, Integer> first = new LinkedHashMap<>();
    Map<String, Integer> all = new HashMap<>();
    kernel.drain(
        (watch, mask, name) -> {
          follow(watch, mask, name);
          String folder =
              tree.getOrDefault(
                  watch, (mask & ChangeNotices.OPENED) == 0 ? others.get(watch) : null);
          if ((mask & ChangeNotices.OVERFLOW) != 0) {
            first.put(root, ChangeNotices.MODIFIED);
            all.put(root, ChangeNotices.MODIFIED);
          } else if (folder != null && (mask & ChangeNotices.ANY) != 0) {
            String path = name.isEmpty() ? folder : folder + "/" + name;
            first.putIfAbsent(path, mask);
            all.merge(path, mask, (a, b) -> a | b);
          }
        });
    first.keySet().removeIf(ignored.or(excused));
    if (!mayList) {
      // QEMU opens the working directory, and the notice does not tell that from listing it.
      first.keySet().removeIf(path -> all.getOrDefault(path, 0) == LISTED);
    }
    first.forEach(
        (path, mask) -> {
          boolean temporary =
              (mask & ChangeNotices.CREATED) != 0
                  && FileQueries.findStatus(Paths.bytes(path), false) == null;
          int done = all.getOrDefault(path, 0);
          if (!temporary && done != ChangeNotices.OPENED) {
            throw new Doubt((done == LISTED ? "it listed " : "it changed ") + path);
          }
        });
    return first.keySet();
  }

  @Override
  public void close() {
    kernel.close();
  }
}
