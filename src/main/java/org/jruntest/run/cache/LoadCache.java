package org.jruntest.run.cache;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.board.LoadHook;
import org.jruntest.framework.Globals;
import org.jruntest.framework.LogFiles;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.FileQueries;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.state.files.Paths;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.TclException;

/** A run's cache of loads, which all its workers share. */
public final class LoadCache {
  private static final String DEFAULT_SIZE = "1G";
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})([KMG]?)");

  final Store store;
  final Map<String, String> inherited;
  final Map<String, Contents> known = new ConcurrentHashMap<>();

  private final String folder;
  private final Set<String> writtenByRun = new HashSet<>();
  private final Savings savings = new Savings();

  /** Creates the directory, or ends the run. The environment is that which the run began with. */
  public LoadCache(
      Interp interp, String directory, RunOptions options, Map<String, String> inherited) {
    long limit = sizeLimit(interp);
    this.inherited = inherited;
    this.folder = create(interp, directory);
    this.store = new Store(folder, limit);
    FileAccess files = FileAccess.of(interp);
    Stream.concat(
            Stream.of("sum", "log", "xml", "journal").map(new LogFiles(interp)::pathOf),
            Stream.concat(options.reportFiles().stream(), Stream.of(LogFiles.DEBUG_LOG)))
        .forEach(name -> writtenByRun.add(Paths.text(files.locate(files.normalize(name)))));
    Stream.of("/proc/self/fd/1", "/proc/self/fd/2")
        .map(console -> FileQueries.findRealPath(Paths.bytes(console)))
        .filter(Objects::nonNull)
        .forEach(path -> writtenByRun.add(Paths.text(path)));
    writtenByRun.add(folder);
  }

  private static long sizeLimit(Interp interp) {
    String variable = OwnOption.CACHE_SIZE.variable();
    String given =
        new Globals(interp).has(variable) ? new Globals(interp).text(variable) : DEFAULT_SIZE;
    Matcher size = SIZE.matcher(given);
    if (!size.matches()) {
      throw Fatal.exit(
          interp,
          "runtest: " + variable + " must be a size such as 500M or 2G, not \"" + given + "\"");
    }
    return Long.parseLong(size.group(1))
        << (10 * List.of("", "K", "M", "G").indexOf(size.group(2)));
  }

  private static String create(Interp interp, String directory) {
    String name = directory + "/" + Store.FOLDER;
    try {
      interp.call(TclCommand.FILE, "mkdir", name);
    } catch (TclException e) {
      throw Fatal.exit(interp, "runtest: --cache " + directory + ": " + e.getMessage());
    }
    byte[] path = FileAccess.of(interp).locate(name);
    return Paths.text(Objects.requireNonNullElse(FileQueries.findRealPath(path), path));
  }

  /** The real path of the folder with the entries, which no copy of the working directory needs. */
  public String folder() {
    return folder;
  }

  boolean isWrittenByRun(String path) {
    return writtenByRun.contains(path);
  }

  /** Has the interpreter's loads go through the cache. */
  public void serve(Interp interp) {
    LoadHook.of(interp).install(new CachedLoads(interp, this));
  }

  /** Counts the hits among the run's events on their way to the listener. */
  public Listener counting(Listener next) {
    return event -> {
      savings.count(event);
      next.on(event);
    };
  }

  /** Keeps to the size limit, and tells the console and the log what was saved. */
  public void finish(Listener listener) {
    store.trim();
    byte[] totals = Paths.bytes(savings.totals());
    listener.on(new Event.Text(Destination.LOG, totals));
    listener.on(new Event.Text(Destination.STANDARD_OUTPUT, totals));
  }
}
