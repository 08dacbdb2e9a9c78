package org.jruntest.run.state.files;

import java.nio.charset.StandardCharsets;
import org.jruntest.tcl.state.Thing;

/** Paths as strings with a character for each byte, so that every name survives. */
public final class Paths {
  private Paths() {}

  public static String text(byte[] path) {
    return new String(path, StandardCharsets.ISO_8859_1);
  }

  public static byte[] bytes(String path) {
    return path.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** The relative path of the working directory itself is a dot. */
  static String join(String directory, String name) {
    if (name.isEmpty() || name.equals(".")) {
      return directory;
    }
    return directory.equals(".")
        ? name
        : directory.equals("/") ? "/" + name : directory + "/" + name;
  }

  static byte[] at(String root, String path) {
    return bytes(join(root, path));
  }

  static String parent(String path) {
    int slash = path.lastIndexOf('/');
    return slash < 0 ? "." : slash == 0 ? "/" : path.substring(0, slash);
  }

  static String tail(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  static boolean isAbsolute(String path) {
    return path.startsWith("/");
  }

  /** The path relative to the root if it lies there, and otherwise as it is. */
  static String relativeTo(String root, String path) {
    if (path.equals(root)) {
      return ".";
    }
    return path.startsWith(root) && path.charAt(root.length()) == '/'
        ? path.substring(root.length() + 1)
        : path;
  }

  static Thing thing(String path) {
    return new Thing(Thing.Kind.FILE, parent(path), tail(path));
  }

  static String of(Thing file) {
    return join(file.owner(), file.name());
  }

  /** Whether the thing is a file under the working directory. */
  public static boolean isInside(Thing thing) {
    return thing.kind() == Thing.Kind.FILE && !isAbsolute(thing.owner());
  }
}
