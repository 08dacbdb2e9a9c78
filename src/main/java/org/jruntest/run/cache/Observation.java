package org.jruntest.run.cache;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jruntest.board.Board;
import org.jruntest.framework.Globals;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.PosixException;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileWatcher;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Follows a real load, to learn what it depends on and whether it does more than give a result. */
final class Observation implements FileWatcher {
  private final Request request;
  private final Interp interp;
  private final FolderWatch watch;
  private final Dependencies dependencies;
  private final @Nullable FileWatcher tracker;
  private final List<String> undefined = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private @Nullable Doubt localDoubt;
  private final long startNanos = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() + 1);
  private boolean launched;
  private boolean ranOnBoard;
  private long millis;

  Observation(Request request, FolderWatch watch) {
    this.request = request;
    this.interp = request.board.interp();
    this.watch = watch;
    this.dependencies = new Dependencies(request);
    watch.begin();
    this.tracker = FileAccess.of(interp).watcher();
    BoardImage.DEFAULTS.keySet().stream()
        .filter(name -> !new Globals(interp).has(name))
        .forEach(undefined::add);
    request.disk.stopTracking();
    namedFolders().forEach(watch::include);
  }

  /** Of a format such as {@code /out/%d.txt}, the folder; of any other name, all. */
  static String fixedPart(String name) {
    int percent = name.indexOf('%');
    return percent < 0 ? name : name.substring(0, name.lastIndexOf('/', percent) + 1);
  }

  private Set<String> namedFolders() {
    Set<String> folders = new HashSet<>();
    String program = request.disk.absolute(request.program);
    folders.add(program.substring(0, program.lastIndexOf('/') + 1));
    for (String name : request.names) {
      String folder = fixedPart(name);
      boolean isFormat = !folder.equals(name) && folder.contains("..");
      if ((isFormat || !folder.matches("[/.]*")) && request.disk.isDirectory(folder)) {
        folders.add(request.disk.absolute(folder));
      }
    }
    return folders;
  }

  Value run(Supplier<Value> load) {
    long start = System.nanoTime();
    FileAccess.of(interp).reportTo(this);
    try (SummaryWatch unused =
        new SummaryWatch(interp, () -> doubts.add(new Doubt("the load wrote to the summary")))) {
      return load.get();
    } finally {
      FileAccess.of(interp).reportTo(tracker);
      millis += TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
  }

  void dispatching(Board board, String operation) {
    if (board.name().equals(request.board.name())) {
      ranOnBoard |= operation.equals("exec");
    } else if (Board.isRemote(interp, board.name())) {
      doubts.add(new Doubt("the load used the board " + board.name()));
    }
  }

  /** Throws if the load cannot be skipped next time. */
  Entry toEntry(Value result) {
    String remote = ranOnBoard ? request.asBytes(request.board.get("remotedir")) : "";
    for (String path :
        watch.end(
            name -> !remote.isEmpty() && (name + "/").startsWith(remote + "/"),
            request.disk.contents(request.program).mayList())) {
      FileStatus status = request.disk.status(path);
      // The kernel sends no notice of a write through a memory map.
      if (status != null && status.exactModificationTime() > startNanos) {
        throw new Doubt("it changed " + path);
      }
      dependencies.add(path);
    }
    if (!remote.isEmpty()) {
      dependencies.forgetBelow(remote);
    }
    dependencies.requireUnchanged();
    if (!doubts.isEmpty()) {
      throw doubts.get(0);
    } else if (!new BoardImage(request.board).parts.equals(request.image.parts)) {
      throw new Doubt("the load changed a variable or a field of the board");
    } else if (ranOnBoard) {
      BoardFiles.requireNone(request);
    } else if (!launched || dependencies.usesClient) {
      throw new Doubt("it ran where its files cannot be seen");
    } else if (localDoubt != null) {
      throw localDoubt;
    }
    Map<String, String> defaults = new TreeMap<>();
    Globals globals = new Globals(interp);
    undefined.stream().filter(globals::has).forEach(name -> defaults.put(name, globals.text(name)));
    return new Entry(
        result.toString(),
        Math.max(0, millis),
        request.disk.directory,
        defaults,
        dependencies.files,
        dependencies.variables);
  }

  @Override
  public void note(byte[] path, Access access) {
    if (tracker != null) {
      tracker.note(path, access);
    }
    try {
      dependencies.add(Paths.text(path));
    } catch (Doubt doubt) {
      doubts.add(doubt);
    }
  }

  @Override
  public void list(byte[] directory, String glob, BiConsumer<byte[], FileType> receiver) {
    doubts.add(new Doubt("the load listed a folder"));
    if (tracker == null) {
      FileQueries.list(directory, receiver);
    } else {
      tracker.list(directory, glob, receiver);
    }
  }

  @Override
  public void launching(List<String> command) {
    if (tracker != null) {
      tracker.launching(command);
    }
    launched = true;
    long start = System.nanoTime();
    try {
      if (!request.asBytes(FileAccess.of(interp).directory()).equals(request.disk.directory)) {
        throw new Doubt("the load changed the working directory");
      }
      dependencies
          .addCommand(command)
          .forEach(folder -> watch.include(request.disk.absolute(folder)));
    } catch (Doubt | PosixException e) {
      localDoubt = new Doubt(String.valueOf(e.getMessage()));
    }
    // A run without the cache does not spend this time, so a hit does not save it.
    millis -= TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  @Override
  public void passing(String text) {
    if (tracker != null) {
      tracker.passing(text);
    }
  }
}
