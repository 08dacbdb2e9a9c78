package org.jruntest.tcl.io.file;

import java.util.ArrayList;
import java.util.List;

/** Takes file names apart and joins them by Tcl's rules, without looking at any file. */
public final class FileNames {
  private static final String PROTECTED_TILDE = "./~";

  private FileNames() {}

  /** Whether the name starts at the root or at a home directory. */
  public static boolean isAbsolute(String name) {
    return name.startsWith("/") || name.startsWith("~");
  }

  /** The elements. A later one that starts with a tilde gets "./", so that it names no home. */
  public static List<String> split(String name) {
    List<String> elements = new ArrayList<>();
    if (name.startsWith("/")) {
      elements.add("/");
    }
    int start = 0;
    while (start < name.length()) {
      int slash = name.indexOf('/', start);
      int end = slash < 0 ? name.length() : slash;
      if (end > start) {
        String element = name.substring(start, end);
        elements.add(start > 0 ? protect(element) : element);
      }
      start = end + 1;
    }
    return elements;
  }

  /** The relative name in a form that is not taken for a home directory. */
  static String protect(String name) {
    return name.startsWith("~") ? "./" + name : name;
  }

  /** Joins the names; an absolute one discards those before it. */
  public static String join(List<String> names) {
    String joined = "";
    for (String name : names) {
      joined = append(joined, tidy(name));
    }
    return joined;
  }

  public static String join(String directory, String name) {
    return append(tidy(directory), tidy(name));
  }

  private static String append(String directory, String name) {
    if (directory.isEmpty() || isAbsolute(name)) {
      return name;
    } else if (name.isEmpty()) {
      return directory;
    }
    String relative = name.startsWith(PROTECTED_TILDE) ? name.substring(2) : name;
    return directory.equals("/") ? "/" + relative : directory + "/" + relative;
  }

  /** What precedes the name of one of the directory's entries. */
  public static String withSlash(String directory) {
    return directory.isEmpty() || directory.endsWith("/") ? directory : directory + "/";
  }

  /** The name without doubled or trailing slashes. */
  public static String tidy(String name) {
    String tidy = name;
    while (tidy.contains("//")) {
      tidy = tidy.replace("//", "/");
    }
    return tidy.length() > 1 && tidy.endsWith("/") ? tidy.substring(0, tidy.length() - 1) : tidy;
  }

  /** All but the last element; "." if that leaves nothing. */
  public static String dirname(String name) {
    String tidy = tidy(name);
    int slash = tidy.lastIndexOf('/');
    return slash < 0 ? "." : tidy.substring(0, Math.max(1, slash));
  }

  /** The last element; empty for the root. */
  public static String tail(String name) {
    String tidy = tidy(name);
    return protect(tidy.substring(tidy.lastIndexOf('/') + 1));
  }

  /** The last element's part from its last dot on; empty if it has no dot. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot) : "";
  }

  /** All but the extension. */
  public static String rootname(String name) {
    return name.substring(0, name.length() - extension(name).length());
  }
}
