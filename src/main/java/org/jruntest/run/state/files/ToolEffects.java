package org.jruntest.run.state.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jruntest.posix.ChangeNotices;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.Tracker;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;

/** Works out from the kernel's notices what programs read and wrote in the working directory. */
final class ToolEffects {
  private static final int ARRIVED = ChangeNotices.CREATED | ChangeNotices.MOVED_HERE;

  private final FileIndex index;
  private final Tracker tracker;

  /** Files that a command line named as its output. The first notice of one shows its replacing. */
  private final Set<String> outputs = new HashSet<>();

  /** Files that a program made without being told to, and so might have added to instead. */
  private final Set<String> unexplained = new HashSet<>();

  private final Set<String> modified = new HashSet<>();
  private final Set<String> movedDirectories = new TreeSet<>();

  ToolEffects(FileIndex index, Tracker tracker) {
    this.index = index;
    this.tracker = tracker;
  }

  void expectOutput(String path) {
    outputs.add(path);
  }

  void noteNamed(String path) {
    unexplained.remove(path);
  }

  /** Notes all that has happened since the last call. */
  void absorb() {
    List<TreeWatch.Notice> notices = index.watch.take();
    Map<String, Integer> lastArrival = new HashMap<>();
    for (int i = 0; i < notices.size(); i++) {
      if (notices.get(i).is(ARRIVED)) {
        lastArrival.put(notices.get(i).path(), i);
      }
    }
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < notices.size(); i++) {
      TreeWatch.Notice notice = notices.get(i);
      if (notice.is(ChangeNotices.OF_DIRECTORY)) {
        absorbOfDirectory(notice);
      } else {
        boolean remade =
            notice.is(ChangeNotices.DELETED) && lastArrival.getOrDefault(notice.path(), 0) > i;
        if (seen.add(notice.path()) && remade && unexplained.remove(notice.path())) {
          // Given the file, the program replaces it unread.
          tracker.footprint().forgetRead(Paths.thing(notice.path()));
        }
        absorbOfFile(notice, remade);
      }
    }
  }

  private void absorbOfFile(TreeWatch.Notice notice, boolean remade) {
    String path = notice.path();
    Thing thing = Paths.thing(path);
    boolean expected = outputs.contains(path) && !notice.is(ChangeNotices.MOVED_AWAY);
    if (notice.is(ChangeNotices.OPENED)) {
      tracker.footprint().note(thing, expected ? Access.WRITE : Access.READ);
      return;
    }
    boolean replaces = expected || remade || notice.is(ChangeNotices.MOVED_HERE);
    if (!replaces
        && notice.is(ChangeNotices.CREATED)
        && !tracker.footprint().things().contains(thing)) {
      unexplained.add(path);
    }
    write(path, replaces ? Access.WRITE : Access.CHANGE);
  }

  private void absorbOfDirectory(TreeWatch.Notice notice) {
    String path = notice.path();
    if (notice.is(ChangeNotices.MODIFIED)) {
      write(path, Access.CHANGE);
      return;
    }
    tracker.footprint().noteListing(new Thing(Thing.Kind.FILE, path, "*"));
    if (!notice.is(ChangeNotices.OPENED)) {
      write(path, Access.CHANGE);
      movedDirectories.add(path);
      for (String inside : index.below(path)) {
        write(inside, Access.CHANGE);
        tracker.footprint().noteListing(new Thing(Thing.Kind.FILE, inside, "*"));
      }
    }
  }

  private void write(String path, Access access) {
    tracker.footprint().note(Paths.thing(path), access);
    modified.add(path);
  }

  /** Ends the stretch: makes the footprint's writes those that happened, and updates the index. */
  void settle(String version) {
    absorb();
    Footprint footprint = tracker.footprint();
    for (String output : outputs) {
      footprint.note(Paths.thing(output), Access.READ);
    }
    for (Thing thing : List.copyOf(footprint.things())) {
      if (Paths.isInside(thing) && !modified.contains(Paths.of(thing))) {
        if (index.isOutdated(Paths.of(thing))) {
          write(Paths.of(thing), Access.CHANGE);
        } else if (footprint.wrote(thing) && index.valueOf(Paths.of(thing)) != null) {
          footprint.takeBackWrite(thing);
        }
      }
    }
    if (modified.stream().anyMatch(path -> index.has(path, FileIndex.SHARED))) {
      index.paths().stream()
          .filter(path -> index.has(path, FileIndex.SHARED) && index.isOutdated(path))
          .forEach(path -> write(path, Access.CHANGE));
    }
    updateIndex(version);
    outputs.clear();
    unexplained.clear();
    modified.clear();
    movedDirectories.clear();
  }

  private void updateIndex(String version) {
    if (modified.remove(".")) {
      tracker.footprint().takeBackWrite(Paths.thing("."));
      tracker.footprint().markIncomplete("a script changed the working directory's own attributes");
    }
    modified.forEach(path -> index.refresh(path, version));
    try {
      for (String directory : movedDirectories) {
        if (index.isDirectory(directory)) {
          index.scan(directory, version, path -> write(path, Access.WRITE));
        }
      }
    } catch (FileIndex.Unwatchable e) {
      tracker.footprint().markIncomplete(String.valueOf(e.getMessage()));
    }
    if (index.watch.hasOverflowed()) {
      tracker.footprint().markIncomplete("programs used files faster than inotify could report");
    }
  }
}
