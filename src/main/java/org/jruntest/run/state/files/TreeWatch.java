package org.jruntest.run.state.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jruntest.posix.ChangeNotices;

/** Collects the kernel's notices for a tree of directories. Any thread may call it. */
final class TreeWatch implements AutoCloseable {
  /** The kernel's own queue is short, so a thread empties it this often. */
  private static final int DRAIN_MILLIS = 25;

  private static final int MOST_NOTICES = 1 << 20;

  /** The path is relative to the tree. */
  record Notice(String path, int mask) {
    boolean is(int kind) {
      return (mask & kind) != 0;
    }
  }

  private final String root;
  private final Set<String> ignored;
  private final ChangeNotices kernel = new ChangeNotices();
  private final Map<Integer, String> directories = new HashMap<>();
  private List<Notice> notices = new ArrayList<>();
  private boolean overflowed;
  private boolean closed;

  /** Throws {@link PosixException} if the kernel has no room for another watcher. */
  TreeWatch(String root, Set<String> ignored) {
    this.root = root;
    this.ignored = ignored;
    Thread drainer = new Thread(this::keepDraining, "file notices");
    drainer.setDaemon(true);
    drainer.start();
  }

  private synchronized void keepDraining() {
    try {
      while (!closed) {
        drain(path -> false);
        wait(DRAIN_MILLIS);
      }
    } catch (InterruptedException e) {
      overflowed = true;
    }
  }

  synchronized void watch(String directory) {
    directories.put(kernel.watch(Paths.at(root, directory)), directory);
  }

  private void drain(Predicate<String> openedByUs) {
    kernel.drain(
        (watch, mask, name) -> {
          String directory = directories.get(watch);
          overflowed |= (mask & ChangeNotices.OVERFLOW) != 0 || notices.size() >= MOST_NOTICES;
          if (directory != null && !overflowed) {
            Notice notice = new Notice(Paths.join(directory, name), mask);
            if (notice.is(ChangeNotices.ANY)
                && !ignored.contains(notice.path())
                && !(notice.is(ChangeNotices.OPENED) && openedByUs.test(notice.path()))) {
              notices.add(notice);
            }
          }
        });
  }

  /** Runs work of our own, whose opening of the path is no sign of what a script needs. */
  synchronized <T> T quietly(String path, Supplier<T> work) {
    if (closed) {
      return work.get();
    }
    drain(opened -> false);
    try {
      return work.get();
    } finally {
      drain(path::equals);
    }
  }

  /** The notices since the last call, in order. */
  synchronized List<Notice> take() {
    drain(opened -> false);
    if (notices.isEmpty()) {
      return List.of();
    }
    List<Notice> taken = notices;
    notices = new ArrayList<>();
    return taken;
  }

  /** Whether notices have been lost. */
  synchronized boolean hasOverflowed() {
    return overflowed;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
    kernel.close();
  }
}
