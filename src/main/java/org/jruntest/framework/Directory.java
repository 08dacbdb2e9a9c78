package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.Glob;
import org.jspecify.annotations.Nullable;

/**
 * A directory to be searched with glob patterns. Matches come in the file system's order. It is
 * read at most once for plain patterns, because a compiler's suite has tens of thousands of files.
 */
public final class Directory {
  private final Interp interp;
  private final String path;
  private @Nullable List<FileAccess.Entry> entries;

  public Directory(Interp interp, String path) {
    this.interp = interp;
    this.path = path;
  }

  String path() {
    return path;
  }

  public List<String> files(String pattern) {
    return matches(pattern, false);
  }

  List<String> subdirectories(String pattern) {
    return matches(pattern, true);
  }

  private List<String> matches(String pattern, boolean directories) {
    if (pattern.contains("/") || pattern.contains("{") || pattern.startsWith(".")) {
      return glob(directories, "-directory", path, "--", pattern);
    }
    List<String> found = new ArrayList<>();
    for (FileAccess.Entry entry : entries()) {
      String name = entry.name();
      if (entry.isDirectory() == directories
          && name.charAt(0) != '.'
          && Glob.matches(pattern, name)) {
        found.add(path.endsWith("/") ? path + name : path + "/" + name);
      }
    }
    return found;
  }

  private List<FileAccess.Entry> entries() {
    if (entries == null) {
      try {
        entries = FileAccess.of(interp).list(path);
      } catch (PosixException unreadable) {
        entries = List.of();
      }
    }
    return entries;
  }

  /** The directory of this name, or else those that the name matches as a glob pattern. */
  static List<Directory> matching(Interp interp, String name) {
    Directory literal = new Directory(interp, name);
    if (name.chars().noneMatch(c -> "*?[{".indexOf(c) >= 0)
        || FileAccess.of(interp).isDirectory(name)) {
      return List.of(literal);
    }
    return literal.glob(true, "--", name).stream()
        .map(path -> new Directory(interp, path))
        .toList();
  }

  private List<String> glob(boolean directories, String... words) {
    List<String> all = new ArrayList<>(List.of("-nocomplain", "-types", directories ? "d" : "f"));
    all.addAll(List.of(words));
    return interp.call(TclCommand.GLOB, all.toArray()).asList().toStrings();
  }
}
