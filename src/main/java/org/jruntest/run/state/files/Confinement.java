package org.jruntest.run.state.files;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/**
 * Keeps speculative work inside its copy of the working directory. It may read elsewhere, and what
 * it found there is checked again when its turn comes.
 */
public final class Confinement {
  /** What the work found at each absolute path outside. */
  public record Findings(Map<String, String> stamps) {
    /** A file that has changed since; null if none has. */
    public @Nullable Thing findChanged() {
      for (Map.Entry<String, String> entry : stamps.entrySet()) {
        if (!stampOf(entry.getKey(), false).startsWith(entry.getValue())) {
          return Paths.thing(entry.getKey());
        }
      }
      return null;
    }
  }

  final Relocation relocation;
  final FileIndex real;
  private final Consumer<String> refusal;
  private final String pid = Integer.toString(ChildProcess.ownPid());
  private Map<String, String> stamps = new HashMap<>();

  /** The refusal is told why the work cannot go on here, and must throw. */
  public Confinement(Relocation relocation, FileIndex real, Consumer<String> refusal) {
    this.relocation = relocation.ofBytes();
    this.real = real;
    this.refusal = refusal;
  }

  /** The findings since the last call. */
  public Findings takeFindings() {
    Findings findings = new Findings(stamps);
    stamps = new HashMap<>();
    return findings;
  }

  void refuse(String reason) {
    refusal.accept(reason);
  }

  void outside(String path, Access access) {
    if (access.writes()) {
      refuse("it writes " + path + ", outside the working directory");
    } else if (!Paths.isAbsolute(Paths.relativeTo(real.root, path))) {
      refuse("it names " + path + " by a path that no variable holds");
    } else {
      // An earlier stamp stays, unless this one says more.
      String stamp = stampOf(path, access == Access.TEST);
      stamps.merge(path, stamp, (first, last) -> last.startsWith(first) ? last : first);
    }
  }

  /** A command line names a path outside that does not exist; it may be the program's output. */
  void absent(String path) {
    if (path.contains(pid)
        || Paths.parent(path).equals("/tmp")
        || Paths.parent(path).equals("/var/tmp")) {
      outside(path, Access.WRITE);
    }
  }

  private static String stampOf(String path, boolean onlyType) {
    FileStatus status = FileQueries.findStatus(Paths.bytes(path), true);
    if (status == null) {
      return "absent";
    }
    return status.type()
        + (onlyType
            ? ""
            : " "
                + status.inode()
                + " "
                + status.size()
                + " "
                + status.exactModificationTime()
                + " "
                + status.mode()
                + ".");
  }

  /** The position of each name in the real directory, whose order a copy need not have. */
  Map<String, Integer> orderOf(String directory) {
    Map<String, Integer> order = new HashMap<>();
    try {
      real.watch.quietly(
          directory,
          () -> {
            FileQueries.list(
                Paths.at(real.root, directory),
                (name, type) -> order.put(Paths.text(name), order.size()));
            return order;
          });
    } catch (PosixException notThereYet) {
      order.clear();
    }
    return order;
  }
}
