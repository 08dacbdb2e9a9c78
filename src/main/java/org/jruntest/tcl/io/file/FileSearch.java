package org.jruntest.tcl.io.file;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;

/** Finds the files that match patterns, in the directories' own order, as {@code glob} does. */
public final class FileSearch {
  private final FileAccess files;
  private final SystemEncoding encoding;
  private final TypeFilter filter;

  public FileSearch(Interp interp, TypeFilter filter) {
    this.files = FileAccess.of(interp);
    this.encoding = SystemEncoding.of(interp);
    this.filter = filter;
  }

  /** The matches of a pattern that may be absolute or start at a home directory. */
  public List<String> find(String pattern) {
    if (!pattern.startsWith("~")) {
      return findIn("", pattern);
    }
    int end = GlobPatterns.firstBreak(pattern);
    String user = pattern.substring(0, end).replace("\\", "");
    return findIn(home(user), pattern.substring(end));
  }

  private String home(String tildeAndUser) {
    try {
      return files.expandHome(tildeAndUser);
    } catch (TclException e) {
      throw TclException.error(e.getMessage(), "TCL", "LOOKUP", "USER", tildeAndUser.substring(1));
    }
  }

  /** The matches within a directory, whose name is no pattern and starts each of them. */
  public List<String> findIn(String directory, String pattern) {
    List<String> found = new ArrayList<>();
    String base = directory.startsWith("~") ? files.expandHome(directory) : directory;
    search(base, pattern, found);
    if (!base.equals(directory)) {
      found.replaceAll(
          name ->
              FileNames.withSlash(directory)
                  + name.substring(Math.min(name.length(), FileNames.withSlash(base).length())));
    }
    return found;
  }

  private void search(String path, String pattern, List<String> found) {
    int slashes = GlobPatterns.leadingSlashes(pattern);
    String directory = slashes == 0 ? path : path.isEmpty() ? "/" : FileNames.withSlash(path);
    String rest = pattern.substring(slashes);
    int end = GlobPatterns.firstBreak(rest);
    if (rest.isEmpty()) {
      addIfPresent(directory.isEmpty() ? "." : directory, found);
    } else if (rest.startsWith("{", end)) {
      for (String alternative : GlobPatterns.expandGroup(rest, end)) {
        search(directory, alternative, found);
      }
    } else if (Glob.isLiteral(rest.substring(0, end))) {
      search(FileNames.withSlash(directory) + rest.substring(0, end), rest.substring(end), found);
    } else if (end == rest.length()) {
      found.addAll(matches(directory, rest, true));
    } else {
      for (String subdirectory : matches(directory, rest.substring(0, end), false)) {
        search(subdirectory, rest.substring(end), found);
      }
    }
  }

  private void addIfPresent(String name, List<String> found) {
    byte[] path = files.resolve(FileNames.protect(name));
    FileStatus status = FileQueries.findStatus(path, false);
    if (status != null
        && filter.accepts(path, status.type())
        && (!filter.wantsHidden() || FileNames.tail(name).startsWith("."))) {
      found.add(name);
    }
  }

  /** The entries that match one element of the pattern: the last, or else one for directories. */
  private List<String> matches(String directory, String element, boolean isLast) {
    boolean hidden =
        element.startsWith(".") || element.startsWith("\\.") || (isLast && filter.wantsHidden());
    byte[] parent =
        files.resolve(directory.isEmpty() ? "." : FileNames.protect(directory), Access.TEST);
    String prefix = FileNames.withSlash(directory);
    List<String> matches = new ArrayList<>();
    try {
      files.list(
          parent,
          element,
          (entry, type) -> {
            String name = encoding.decode(entry);
            if (name.startsWith(".") == hidden
                && Glob.matches(element, name)
                && (isLast
                    ? filter.accepts(FileQueries.child(parent, entry), type)
                    : FileAccess.leadsToDirectory(parent, entry, type))) {
              matches.add(prefix + name);
            }
          });
    } catch (PosixException e) {
      FileStatus status = FileQueries.findStatus(parent, true);
      if (status != null && status.isDirectory()) {
        throw PosixErrors.of("couldn't read directory", directory, e);
      }
    }
    return matches;
  }
}
