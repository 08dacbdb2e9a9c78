package org.jruntest.board;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Files of this machine, named relative to the interpreter's working directory. */
public final class LocalFiles {
  private static final int PERMISSIONS = 07777;
  private static final int OWNER_READS_AND_WRITES = 0600;

  private LocalFiles() {}

  public static boolean exists(Interp interp, String file) {
    return interp.call("file", "exists", file).asBoolean();
  }

  public static String tail(Interp interp, String file) {
    return interp.call("file", "tail", file).toString();
  }

  static String readText(Interp interp, String file) {
    return withChannel(interp, file, "r", channel -> interp.call("read", channel)).toString();
  }

  /** Copies as {@code cp -p} does: through links, into directories, and over the old contents. */
  static void copy(Interp interp, String file, String destination) {
    copy(interp, file, destination, 0);
  }

  /** As {@link #copy}, and the copy can be replaced later even if the file is read-only. */
  static void copyWritable(Interp interp, String file, String destination) {
    copy(interp, file, destination, OWNER_READS_AND_WRITES);
  }

  private static void copy(Interp interp, String file, String destination, int addedPermissions) {
    Status source = Status.of(interp, file);
    if (source.type().equals("directory")) {
      throw TclException.error("\"" + file + "\" is a directory");
    }
    boolean intoDirectory = interp.call("file", "isdirectory", destination).asBoolean();
    String copy = intoDirectory ? destination + "/" + tail(interp, file) : destination;
    if (exists(interp, copy) && Status.of(interp, copy).identity().equals(source.identity())) {
      return;
    }
    withChannel(
        interp,
        file,
        "rb",
        from -> withChannel(interp, copy, "wb", to -> interp.call("fcopy", from, to)));
    if (interp.call("file", "isfile", copy).asBoolean()) {
      int permissions = (source.mode() & PERMISSIONS) | addedPermissions;
      interp.call(
          "file", "attributes", copy, "-permissions", "0" + Integer.toOctalString(permissions));
      interp.call("file", "mtime", copy, source.modified());
    }
  }

  private static Value withChannel(
      Interp interp, String file, String mode, UnaryOperator<Value> action) {
    // "open" takes a name that starts with a bar for a command.
    Value channel = interp.call("open", file.startsWith("|") ? "./" + file : file, mode);
    try {
      return action.apply(channel);
    } finally {
      interp.call("close", channel);
    }
  }

  private record Status(String identity, String type, int mode, Value modified) {
    private static final String ARRAY = "file_status";

    static Status of(Interp interp, String file) {
      interp.call("file", "stat", file, ARRAY);
      Frame frame = interp.frame();
      return new Status(
          frame.get(ARRAY, "dev") + ":" + frame.get(ARRAY, "ino"),
          frame.get(ARRAY, "type").toString(),
          frame.get(ARRAY, "mode").asInt(),
          frame.get(ARRAY, "mtime"));
    }
  }
}
