package org.jruntest.run.state.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jruntest.framework.PathText;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.run.state.Facility;
import org.jruntest.run.state.FileState;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.Tracker;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileWatcher;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/**
 * Adds files to an interpreter's footprint. It hears of those that scripts use. Of a program, it
 * takes what it opens in the working directory, what its command line names, and the names in its
 * input, its complaints and, if it is a script, its text.
 */
public final class FileTracker implements FileWatcher, FileState {
  private static final Pattern NO_STATE = Pattern.compile("(?s)/(dev(?!/shm)|proc|sys)(/.*)?");

  private final Interp interp;
  private final FileIndex index;
  private final Tracker tracker;
  private final ToolEffects effects;
  private final ProgramTexts programs;
  private final @Nullable Confinement confinement;
  private final Set<String> environmentNoted = new HashSet<>();
  private @Nullable Footprint environmentNotedIn;
  private String version = "";

  public FileTracker(
      Interp interp, FileIndex index, Tracker tracker, @Nullable Confinement confinement) {
    this.interp = interp;
    this.index = index;
    this.tracker = tracker;
    this.confinement = confinement;
    this.effects = new ToolEffects(index, tracker);
    this.programs = new ProgramTexts(confinement == null ? null : confinement.relocation);
    FileAccess.of(interp).reportTo(this);
  }

  @Override
  public void note(byte[] absolute, Access access) {
    effects.absorb();
    String path = locate(Paths.text(absolute));
    note(path, access == Access.REMOVE ? Access.WRITE : access, access != Access.REMOVE);
  }

  private void note(String path, Access access, boolean followsLink) {
    if (followsLink && isLink(path)) {
      note(path, Access.READ, false);
      note(targetOf(path), access, false);
    } else if (!Paths.isAbsolute(path)) {
      effects.noteNamed(path);
      tracker.note(Paths.thing(path), access);
    } else if (!NO_STATE.matcher(path).matches()) {
      if (confinement != null) {
        confinement.outside(path, access);
      }
      tracker.note(Paths.thing(path), access);
    }
  }

  private boolean isLink(String path) {
    FileStatus status = FileQueries.findStatus(absolute(path), false);
    return status != null && status.type() == FileType.LINK;
  }

  private String targetOf(String link) {
    byte[] real = FileQueries.findRealPath(absolute(link));
    if (real != null) {
      return locate(Paths.text(real));
    }
    String target = Paths.text(FileQueries.linkTarget(absolute(link)));
    return locate(
        Paths.isAbsolute(target)
            ? target
            : Paths.parent(Paths.text(absolute(link))) + "/" + target);
  }

  private byte[] absolute(String path) {
    return Paths.isAbsolute(path) ? Paths.bytes(path) : Paths.at(index.root, path);
  }

  /** The path without links before its last part. The directories on its way count as read. */
  private String locate(String absolute) {
    String plain = Paths.relativeTo(index.root, PathText.withoutDots(absolute));
    noteAncestors(plain);
    if (!absolute.contains("..")
        && !Paths.isAbsolute(plain)
        && index.isDirectory(Paths.parent(plain))) {
      return plain;
    }
    byte[] parent = FileQueries.findRealPath(Paths.bytes(Paths.parent(absolute)));
    if (parent == null) {
      return plain;
    }
    String real =
        Paths.relativeTo(
            index.root, PathText.withoutDots(Paths.text(parent) + "/" + Paths.tail(absolute)));
    noteAncestors(real);
    return real;
  }

  private void noteAncestors(String path) {
    if (!Paths.isAbsolute(path)) {
      for (String above = Paths.parent(path); !above.equals("."); above = Paths.parent(above)) {
        tracker.note(Paths.thing(above), Access.READ);
      }
    }
  }

  @Override
  public void list(byte[] directory, String glob, BiConsumer<byte[], FileType> receiver) {
    effects.absorb();
    byte[] real = FileQueries.findRealPath(directory);
    String path = locate(Paths.text(real == null ? directory : real));
    note(path, Access.READ, false);
    tracker.listed(
        new Thing(
            Thing.Kind.FILE,
            path,
            glob.chars().allMatch(c -> c < 0x80 && c != '?' && c != '[') ? glob : "*"));
    Map<String, FileType> entries = new LinkedHashMap<>();
    index.watch.quietly(
        path,
        () -> {
          FileQueries.list(directory, (name, type) -> entries.put(Paths.text(name), type));
          return entries;
        });
    List<String> names = new ArrayList<>(entries.keySet());
    if (confinement != null && !Paths.isAbsolute(path)) {
      Map<String, Integer> order = confinement.orderOf(path);
      if (order.keySet().containsAll(names)) {
        names.sort(Comparator.comparing(order::get));
      }
    }
    names.forEach(
        name -> receiver.accept(Paths.bytes(name), Objects.requireNonNull(entries.get(name))));
  }

  @Override
  public void launching(List<String> command) {
    effects.absorb();
    tracker.note(Facility.PROGRAMS.thing(), Access.READ);
    CommandWords words = CommandWords.of(command.stream().map(this::asBytes).toList());
    String directory = Paths.text(FileAccess.of(interp).nativeDirectory());
    Function<String, String> locate =
        word -> locate(Paths.isAbsolute(word) ? word : directory + "/" + word);
    for (String word : words.others()) {
      noteInput(locate.apply(word));
      tracker.footprint().noteWord(Paths.tail(word));
    }
    for (String word : words.extended()) {
      note(locate.apply(word), Access.CHANGE, true);
    }
    for (String word : words.outputs()) {
      String path = locate.apply(word);
      if (Paths.isAbsolute(path) || isLink(path)) {
        note(path, Access.CHANGE, true);
      } else {
        effects.expectOutput(path);
      }
    }
    if (words.others().contains("make")) {
      noteInput(locate.apply("Makefile"));
    }
    noteEnvironment();
  }

  private void noteEnvironment() {
    if (environmentNotedIn != tracker.footprint()) {
      environmentNotedIn = tracker.footprint();
      environmentNoted.clear();
    }
    for (String value : Environment.of(interp).variables().values()) {
      if (environmentNoted.add(value)) {
        passing(value);
      }
    }
  }

  private void noteInput(String path) {
    FileStatus status = FileQueries.findStatus(absolute(path), true);
    note(path, status != null && status.isDirectory() ? Access.TEST : Access.READ, true);
    if (status == null) {
      if (confinement != null && Paths.isAbsolute(path)) {
        confinement.absent(path);
      }
    } else if (!NO_STATE.matcher(path).matches()) {
      ProgramTexts.Text text =
          programs.of(Paths.text(absolute(path)), read -> index.watch.quietly(path, read));
      if (text != null) {
        tracker.footprint().noteWordsOfProgram(text.names());
        if (text.namesDirectory() && confinement != null) {
          confinement.refuse("the program " + path + " names the working directory");
        }
      }
    }
  }

  @Override
  public void passing(String text) {
    String bytes = asBytes(text);
    if (confinement != null && confinement.relocation.namesReal(bytes)) {
      confinement.refuse(
          "it tells a program of the working directory by a path that no variable holds");
    }
    CommandWords.forEachName(bytes, tracker.footprint()::noteWord);
  }

  /** Notes what programs have done so far. */
  public void catchUp() {
    effects.absorb();
  }

  private String asBytes(String text) {
    return Paths.text(SystemEncoding.of(interp).encode(text));
  }

  @Override
  public Map<Thing, String> snapshot() {
    Map<Thing, String> values = new LinkedHashMap<>();
    index
        .paths()
        .forEach(
            path -> values.put(Paths.thing(path), Objects.requireNonNull(index.valueOf(path))));
    return values;
  }

  @Override
  public void settle(String newVersion) {
    version = newVersion;
    effects.settle(version);
    for (String result : index.results) {
      tracker.footprint().note(Paths.thing(result), Access.WRITE);
      index.refresh(result, version);
    }
  }

  @Override
  public @Nullable String get(Thing file) {
    String path = Paths.of(file);
    if (!Paths.isAbsolute(path)) {
      return index.valueOf(path);
    }
    FileStatus status = FileQueries.findStatus(Paths.bytes(path), false);
    return status == null
        ? null
        : status.isDirectory() ? String.valueOf(FileIndex.DIRECTORY) : FileIndex.PLAIN + version;
  }
}
