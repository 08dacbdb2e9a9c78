package org.jruntest.framework;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Arithmetic on absolute paths that never looks at the file system. */
public final class PathText {
  private PathText() {}

  /** The path without {@code .} parts, and with each {@code ..} cancelling the name before it. */
  public static String withoutDots(String path) {
    return "/" + String.join("/", names(path));
  }

  /** The directory above the path. */
  static String parent(String path) {
    return withoutDots(path + "/..");
  }

  /** The way from one directory to a path; it is empty if they are the same. */
  static String relative(List<String> from, List<String> to) {
    int shared = 0;
    while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    List<String> steps = new ArrayList<>(Collections.nCopies(from.size() - shared, ".."));
    steps.addAll(to.subList(shared, to.size()));
    return String.join("/", steps);
  }

  private static List<String> names(String path) {
    List<String> names = new ArrayList<>();
    for (String name : path.split("/")) {
      if (name.equals("..")) {
        if (!names.isEmpty()) {
          names.remove(names.size() - 1);
        }
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return names;
  }
}
