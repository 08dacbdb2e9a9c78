package org.jruntest.run.state.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.run.state.Footprint;
import org.jruntest.tcl.io.file.FileTrees;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/**
 * The files that speculative work wrote, set aside until it is committed or dropped. Failures throw
 * {@link PosixException}.
 */
public final class StagedFiles {
  private static final int LARGEST_FILE = 32 << 20;
  private static final int OWNER_ALL = 0700;

  /** A time this far outside the work's own was set on purpose, and stays. */
  private static final long CLOCK_SLACK_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** The work wrote something that cannot be moved; the message says what. */
  public static final class Immovable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Immovable(String path, String reason) {
      super("it writes " + path + ", " + reason, null, false, false);
    }
  }

  /** What becomes of one path: nothing if the value is null, else what its type says. */
  private record Item(
      String path, @Nullable String value, String staged, long time, boolean inPlace) {}

  private final List<Item> items = new ArrayList<>();
  private final String folder;
  private final long startNanos;
  private long endNanos;

  /** The folder must not exist yet. It is made only if there is a file to keep. */
  public StagedFiles(byte[] folder) {
    this.folder = Paths.text(folder);
    this.startNanos = now();
  }

  private static long now() {
    return TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
  }

  /** Runs the step that settles the footprint and the index, and takes the written files away. */
  public void take(Footprint footprint, FileIndex index, Relocation relocation, Runnable settle) {
    Map<String, FileStatus> earlier = new HashMap<>();
    for (Thing thing : footprint.things()) {
      FileStatus status = Paths.isInside(thing) ? index.statusOf(Paths.of(thing)) : null;
      if (status != null) {
        earlier.put(Paths.of(thing), status);
      }
    }
    settle.run();
    endNanos = now();
    footprint.things().stream()
        .filter(thing -> Paths.isInside(thing) && footprint.wrote(thing))
        .map(Paths::of)
        .sorted()
        .forEach(path -> take(path, index, earlier.get(path), relocation.ofBytes()));
  }

  private void take(
      String path, FileIndex index, @Nullable FileStatus earlier, Relocation relocation) {
    String value = index.valueOf(path);
    FileStatus status = index.statusOf(path);
    if (relocation.namesScratch(path)) {
      throw new Immovable(path, "which is named after the directory");
    } else if (value == null || status == null) {
      items.add(new Item(path, null, "", 0, false));
    } else if (Thing.isOpaque(value) || value.charAt(0) == FileIndex.SHARED) {
      throw new Immovable(path, "which is a special file or has several names");
    } else if (status.isDirectory() && (status.permissions() & OWNER_ALL) != OWNER_ALL) {
      throw new Immovable(path, "which is a protected directory");
    } else if (status.type() != FileType.REGULAR) {
      items.add(new Item(path, relocation.toReal(value), "", 0, false));
    } else {
      if (FileQueries.findStatus(Paths.bytes(folder), false) == null) {
        FileChanges.createDirectory(Paths.bytes(folder));
      }
      String staged = folder + "/" + items.size();
      FileChanges.move(Paths.at(index.root, path), Paths.bytes(staged));
      relocate(path, staged, status, relocation);
      items.add(
          new Item(
              path,
              value,
              staged,
              status.exactModificationTime(),
              earlier != null && earlier.isSameFile(status)));
    }
  }

  private static void relocate(
      String path, String staged, FileStatus status, Relocation relocation) {
    if (status.size() > LARGEST_FILE) {
      throw new Immovable(path, "which is too large to be searched for the directory's name");
    }
    byte[] file = Paths.bytes(staged);
    FileChanges.setPermissions(file, OWNER_ALL);
    try (Descriptor open = Descriptor.open(file, OpenFlags.READ_WRITE, 0)) {
      String content = Paths.text(open.readExactly((int) status.size()));
      if (relocation.namesScratch(content)) {
        String moved =
            content.indexOf('\0') < 0
                ? relocation.toReal(content)
                : relocation.toRealInPlace(content);
        if (relocation.namesScratch(moved)) {
          throw new Immovable(path, "which holds the directory's name");
        }
        open.seek(0, Descriptor.Origin.START);
        open.write(Paths.bytes(moved));
        FileChanges.truncate(open, moved.length());
      }
    }
    FileChanges.setPermissions(file, status.permissions());
  }

  /** Does in the real directory what the work did in its own. */
  public void commitTo(FileIndex real) {
    for (Item item : items) {
      commit(item, Paths.at(real.root, item.path()), real);
    }
    retime(real);
    discard();
  }

  private static void commit(Item item, byte[] target, FileIndex real) {
    String value = item.value();
    byte[] parent = FileQueries.findRealPath(Paths.at(real.root, Paths.parent(item.path())));
    if (value == null
        && (parent == null
            || !Paths.text(parent).equals(Paths.join(real.root, Paths.parent(item.path()))))) {
      // It went with its directory, in whose place there may be a link now.
      return;
    }
    FileStatus present = FileQueries.findStatus(target, false);
    char type = value == null ? 0 : value.charAt(0);
    boolean stays =
        present != null
            && (type == FileIndex.DIRECTORY
                ? present.isDirectory()
                : item.inPlace()
                    && present.linkCount() == 1
                    && present.type() == FileType.REGULAR
                    && FileQueries.allows(target, FileQueries.Access.WRITE));
    if (present != null && !stays) {
      FileTrees.remove(target);
    }
    if (value == null) {
      return;
    } else if (type == FileIndex.LINK) {
      FileChanges.createSymbolicLink(target, Paths.bytes(value.substring(1)));
    } else if (type == FileIndex.DIRECTORY) {
      if (!stays) {
        FileChanges.createDirectory(target);
      }
      FileChanges.setPermissions(target, Integer.parseInt(value.substring(1), 8));
    } else if (stays) {
      // A channel or a program may have it open.
      FileTrees.copyFile(Paths.bytes(item.staged()), target);
    } else {
      FileTrees.move(Paths.bytes(item.staged()), target);
    }
  }

  /** In a serial run the files would be newer than those of earlier scripts; make goes by that. */
  private void retime(FileIndex real) {
    List<Item> files = new ArrayList<>(items);
    files.removeIf(item -> item.staged().isEmpty());
    if (files.isEmpty()) {
      return;
    }
    files.sort(Comparator.comparingLong(Item::time));
    byte[] clock = Paths.bytes(folder + "/clock");
    FileChanges.createDirectory(clock);
    long time = FileQueries.status(clock, false).exactModificationTime();
    long previous = 0;
    for (Item file : files) {
      boolean chosen =
          file.time() < startNanos - CLOCK_SLACK_NANOS
              || file.time() > endNanos + CLOCK_SLACK_NANOS;
      time += file.time() > previous ? 1 : 0;
      previous = file.time();
      FileChanges.setExactTime(Paths.at(real.root, file.path()), chosen ? file.time() : time);
    }
  }

  public void discard() {
    if (FileQueries.findStatus(Paths.bytes(folder), false) != null) {
      FileTrees.remove(Paths.bytes(folder));
    }
  }
}
