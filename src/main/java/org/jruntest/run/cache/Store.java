package org.jruntest.run.cache;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.io.file.FileTrees;
import org.jspecify.annotations.Nullable;

/**
 * The entries on disk, one file each. Renaming makes each appear whole, so runs need no lock. A
 * file's time is that of its last use. Any thread may call this.
 */
final class Store {
  /** Holds the format's version. Entries of another version are in another folder. */
  static final String FOLDER = "loads-v1";

  private static final Pattern OURS = Pattern.compile("[0-9a-f]{64}(\\.[-0-9a-f]+)?");
  private static final int TRIMS_FOR_EACH_FILLING = 10;

  private record Item(String name, long size, long used) {}

  private final String folder;
  private final long limit;
  private final AtomicLong addedSinceTrim = new AtomicLong();

  Store(String folder, long limit) {
    this.folder = folder;
    this.limit = limit;
  }

  private byte[] pathOf(String name) {
    return Paths.bytes(folder + "/" + name);
  }

  @Nullable Entry find(String key) {
    FileStatus status = FileQueries.findStatus(pathOf(key), false);
    try {
      return status == null || status.type() != FileType.REGULAR || status.size() > Contents.LARGEST
          ? null
          : Entry.decode(key, Contents.read(pathOf(key)));
    } catch (PosixException evictedOrUnreadable) {
      return null;
    }
  }

  void markUsed(String key) {
    try {
      FileChanges.setExactTime(
          pathOf(key), TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis()));
    } catch (PosixException ignored) {
      // A cache that cannot be written still gives hits.
    }
  }

  void put(String key, Entry entry) {
    byte[] bytes = entry.encode(key);
    byte[] draft = pathOf(key + "." + UUID.randomUUID());
    try {
      try (Descriptor file =
          Descriptor.open(
              draft, OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.EXCLUSIVE, 0666)) {
        file.write(bytes);
      }
      FileChanges.move(draft, pathOf(key));
    } catch (PosixException e) {
      remove(draft);
      throw new Doubt("the cache cannot be written: " + e.getMessage());
    }
    markUsed(key);
    if (addedSinceTrim.addAndGet(bytes.length) > limit / TRIMS_FOR_EACH_FILLING) {
      trim();
    }
  }

  /** Removes the least recently used entries until the rest are within the limit. */
  void trim() {
    addedSinceTrim.set(0);
    List<Item> items = new ArrayList<>();
    try {
      for (byte[] bytes : FileTrees.names(Paths.bytes(folder))) {
        String name = Paths.text(bytes);
        FileStatus status =
            OURS.matcher(name).matches() ? FileQueries.findStatus(pathOf(name), false) : null;
        if (status != null) {
          items.add(new Item(name, status.size(), status.exactModificationTime()));
        }
      }
    } catch (PosixException removedMeanwhile) {
      return;
    }
    items.sort(Comparator.comparingLong(Item::used).reversed());
    long total = 0;
    for (Item item : items) {
      total += item.size();
      if (total > limit) {
        remove(pathOf(item.name()));
      }
    }
  }

  private static void remove(byte[] path) {
    try {
      FileChanges.removeFile(path);
    } catch (PosixException ignored) {
      // Another run was first.
    }
  }
}
