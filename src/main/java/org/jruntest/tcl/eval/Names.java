package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;

/** Takes qualified names and the names of array elements apart. */
public final class Names {
  private Names() {}

  public static boolean isQualified(String name) {
    return name.contains("::");
  }

  public static boolean isAbsolute(String name) {
    return name.startsWith("::");
  }

  /** What follows the last separator. */
  public static String tail(String name) {
    int separator = name.lastIndexOf("::");
    return separator < 0 ? name : name.substring(separator + 2);
  }

  /** What precedes the last separator, which is any run of two or more colons. */
  public static String qualifiers(String name) {
    int end = Math.max(0, name.lastIndexOf("::"));
    while (end > 0 && name.charAt(end - 1) == ':') {
      end--;
    }
    return name.substring(0, end);
  }

  /** The names of the namespaces along a path. */
  static List<String> components(String path) {
    List<String> components = new ArrayList<>(2);
    int start = 0;
    while (start < path.length()) {
      int separator = path.indexOf("::", start);
      int end = separator < 0 ? path.length() : separator;
      if (end > start) {
        components.add(path.substring(start, end));
      }
      start = end;
      while (start < path.length() && path.charAt(start) == ':') {
        start++;
      }
    }
    return components;
  }

  /** The index of the parenthesis in {@code array(key)}, or -1 for any other name. */
  public static int elementStart(String name) {
    return name.endsWith(")") ? name.indexOf('(') : -1;
  }
}
