package org.jruntest.run.state.files;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.Footprint;
import org.jruntest.tcl.io.file.FileTrees;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The files under a directory as they were at the end of the last stretch, with their values. */
public final class FileIndex implements AutoCloseable {
  static final char DIRECTORY = 'd';
  static final char LINK = 'l';
  static final char PLAIN = 'f';
  static final char PROGRAM = 'x';

  /** A file that has other names too. */
  static final char SHARED = 'h';

  private static final int MOST_FILES = 50_000;
  private static final int EXECUTABLE = 0111;

  /** These are large, and no test writes them. */
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  /** The directory cannot be watched; the message says why. */
  public static final class Unwatchable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unwatchable(String reason) {
      super(reason);
    }
  }

  record Entry(@Nullable FileStatus status, String value) {}

  final String root;
  final TreeWatch watch;

  /** The run's own result files, which change all the time. */
  final Set<String> results = new HashSet<>();

  private final NavigableMap<String, Entry> entries = new TreeMap<>();

  /** The result files are absolute, and may lie elsewhere. */
  public FileIndex(String root, Collection<String> resultFiles) {
    this.root = root;
    resultFiles.forEach(file -> results.add(Paths.relativeTo(root, file)));
    results.removeIf(Paths::isAbsolute);
    if (root.equals("/")) {
      throw new Unwatchable("the working directory is /");
    }
    try {
      watch = new TreeWatch(root, results);
    } catch (PosixException e) {
      throw unwatchable(e);
    }
    try {
      scan(".", "", path -> {});
    } catch (Unwatchable e) {
      watch.close();
      throw e;
    }
    results.forEach(file -> entries.put(file, new Entry(null, String.valueOf(Thing.OPAQUE))));
  }

  private static Unwatchable unwatchable(PosixException cause) {
    return new Unwatchable(
        "inotify cannot watch the working directory (" + cause.getMessage() + ")");
  }

  /** Takes in all that is below the directory, and tells the receiver of each path. */
  void scan(String directory, String version, Consumer<String> receiver) {
    byte[] absolute = Paths.at(root, directory);
    List<byte[]> names;
    try {
      watch.watch(directory);
      names = watch.quietly(directory, () -> FileTrees.names(absolute));
    } catch (PosixException e) {
      if (e.errno() == Errno.ENOSPC || e.errno() == Errno.ENOMEM) {
        throw unwatchable(e);
      }
      // It cannot be read, or a program has just removed it.
      entries.computeIfPresent(
          directory, (path, old) -> new Entry(old.status(), Thing.OPAQUE + version));
      return;
    }
    for (byte[] name : names) {
      String path = Paths.join(directory, Paths.text(name));
      if (!results.contains(path)) {
        refresh(path, version);
        receiver.accept(path);
        if (entries.size() > MOST_FILES) {
          throw new Unwatchable("the working directory holds more than " + MOST_FILES + " files");
        } else if (isDirectory(path)) {
          scan(path, version, receiver);
        }
      }
    }
  }

  /** Gives the path the value of a file that has been written. */
  void refresh(String path, String version) {
    FileStatus status = FileQueries.findStatus(Paths.at(root, path), false);
    if (results.contains(path)) {
      entries.put(path, new Entry(null, Thing.OPAQUE + version));
    } else if (status == null) {
      entries.remove(path);
    } else {
      entries.put(path, new Entry(status, describe(path, status, version)));
    }
  }

  private String describe(String path, FileStatus status, String version) {
    if (status.isDirectory() && !VERSION_CONTROL.contains(Paths.tail(path))) {
      return DIRECTORY + Integer.toOctalString(status.permissions());
    } else if (status.type() == FileType.REGULAR) {
      boolean executable = (status.permissions() & EXECUTABLE) != 0;
      return (status.linkCount() > 1 ? SHARED : executable ? PROGRAM : PLAIN) + version;
    } else if (status.type() == FileType.LINK) {
      try {
        return LINK + Paths.text(FileQueries.linkTarget(Paths.at(root, path)));
      } catch (PosixException justRemoved) {
        return Thing.OPAQUE + version;
      }
    }
    return Thing.OPAQUE + version;
  }

  /** Whether the file differs from its entry, as it does after a write through a memory map. */
  boolean isOutdated(String path) {
    FileStatus known = statusOf(path);
    if (known == null || known.isDirectory()) {
      return false;
    }
    FileStatus status = FileQueries.findStatus(Paths.at(root, path), false);
    return status == null || status.isModifiedSince(known);
  }

  @Nullable FileStatus statusOf(String path) {
    Entry entry = entries.get(path);
    return entry == null ? null : entry.status();
  }

  @Nullable String valueOf(String path) {
    Entry entry = entries.get(path);
    return entry == null ? null : entry.value();
  }

  boolean has(String path, char type) {
    String value = valueOf(path);
    return value != null && value.charAt(0) == type;
  }

  boolean isDirectory(String path) {
    return path.equals(".") || has(path, DIRECTORY);
  }

  List<String> below(String directory) {
    // '0' follows '/'.
    return List.copyOf(entries.subMap(directory + "/", directory + "0").keySet());
  }

  /** Whether the path is one of the run's own files, or lies in one of its folders. */
  boolean isResult(String path) {
    return results.contains(path) || (!path.equals(".") && isResult(Paths.parent(path)));
  }

  Set<String> paths() {
    return entries.keySet();
  }

  /** Every script adds to the result files, so only reading them ties it to earlier ones. */
  public void excuseResults(Footprint footprint) {
    results.stream().map(Paths::thing).forEach(footprint::forgetWrite);
  }

  /** The bytes that a copy of the directory takes. */
  public long size() {
    return entries.values().stream()
        .map(Entry::status)
        .filter(Objects::nonNull)
        .mapToLong(FileStatus::size)
        .sum();
  }

  /** The regular files that were last written between the two times, in epoch milliseconds. */
  public Set<Thing> modifiedBetween(long from, long to) {
    Set<Thing> found = new HashSet<>();
    entries.forEach(
        (path, entry) -> {
          FileStatus status = entry.status();
          if (status != null && status.type() == FileType.REGULAR) {
            long time = TimeUnit.NANOSECONDS.toMillis(status.exactModificationTime());
            if (time > from && time < to) {
              found.add(Paths.thing(path));
            }
          }
        });
    return found;
  }

  @Override
  public void close() {
    watch.close();
  }
}
