package org.jruntest.run.state.files;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The files under a directory at one moment, to tell later whether they still hold the same. */
public final class FileCensus {
  /** A file beyond these limits has no checksum, and so counts as changed once it is written. */
  private static final int LARGEST_READ = 1 << 22;

  private static final int MOST_BYTES_READ = 1 << 26;

  private record Entry(FileStatus status, String value, @Nullable Long checksum) {}

  private final Map<String, Entry> entries = new HashMap<>();

  private final String root;

  private FileCensus(FileIndex files, long sinceMillis) {
    root = files.root;
    long bytesRead = 0;
    for (String path : files.paths()) {
      FileStatus status = files.statusOf(path);
      if (status != null
          && !files.isResult(path)
          && TimeUnit.NANOSECONDS.toMillis(status.exactModificationTime()) >= sinceMillis) {
        Long checksum = bytesRead < MOST_BYTES_READ ? checksum(path, status) : null;
        bytesRead += checksum == null ? 0 : status.size();
        entries.put(path, new Entry(status, Objects.requireNonNull(files.valueOf(path)), checksum));
      }
    }
  }

  /** Null if the directory is too large. */
  public static @Nullable FileCensus take(String root) {
    return take(root, Set.of(), Long.MIN_VALUE);
  }

  /** The same, of only the files that have been written since the time, the results apart. */
  public static @Nullable FileCensus take(
      String root, Collection<String> results, long sinceMillis) {
    try (FileIndex files = new FileIndex(root, results)) {
      return new FileCensus(files, sinceMillis);
    } catch (FileIndex.Unwatchable e) {
      return null;
    }
  }

  /** Of as many of the file's bytes as the status says that it has. */
  private @Nullable Long checksum(String path, FileStatus status) {
    if (status.type() != FileType.REGULAR || status.size() > LARGEST_READ) {
      return null;
    }
    try (Descriptor file = Descriptor.open(Paths.at(root, path), OpenFlags.READ_ONLY, 0)) {
      CRC32 sum = new CRC32();
      sum.update(file.readExactly((int) status.size()));
      return sum.getValue();
    } catch (PosixException unreadable) {
      return null;
    }
  }

  /**
   * A file that has come, gone or lost its contents; null if there is none. One that has only grown
   * does not count, as the file to which the console goes does that.
   */
  public @Nullable Thing findChanged(FileIndex now) {
    Set<String> paths = new HashSet<>(entries.keySet());
    paths.addAll(now.paths());
    return paths.stream()
        .filter(path -> !now.isResult(path) && !isUnchanged(path, now) && !isExtended(path))
        .findFirst()
        .map(Paths::thing)
        .orElse(null);
  }

  private boolean isUnchanged(String path, FileIndex now) {
    Entry then = entries.get(path);
    FileStatus status = now.statusOf(path);
    if (then == null || status == null || status.mode() != then.status().mode()) {
      return false;
    } else if (status.type() == FileType.LINK) {
      return then.value().equals(now.valueOf(path));
    }
    return status.type() != FileType.REGULAR
        || !status.isModifiedSince(then.status())
        || (then.checksum() != null && then.checksum().equals(checksum(path, status)));
  }

  /** The files that held something, still begin with it, and have more. */
  public List<Thing> findExtended() {
    return entries.entrySet().stream()
        .filter(entry -> entry.getValue().status().size() > 0)
        .map(Map.Entry::getKey)
        .filter(this::isExtended)
        .sorted()
        .map(Paths::thing)
        .toList();
  }

  private boolean isExtended(String path) {
    Entry then = entries.get(path);
    FileStatus status = FileQueries.findStatus(Paths.at(root, path), false);
    return then != null
        && status != null
        && then.checksum() != null
        && status.size() > then.status().size()
        && then.checksum().equals(checksum(path, then.status()));
  }

  /** Whether the file is new, or has been written without being added to. */
  public boolean isRemade(Thing file, FileIndex now) {
    Entry then = entries.get(Paths.of(file));
    FileStatus status = now.statusOf(Paths.of(file));
    return then == null
        || (status != null
            && status.isModifiedSince(then.status())
            && status.size() <= then.status().size());
  }
}
