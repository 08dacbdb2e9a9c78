package org.jruntest.dg;

import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Makes the name of a test from the path of its file. */
final class TestNames {
  private TestNames() {}

  /** The path without the folder at its start; the path itself if it is elsewhere. */
  static String below(String folder, String path) {
    if (!path.startsWith(folder)) {
      return path;
    }
    return path.substring(folder.length() + (path.startsWith("/", folder.length()) ? 1 : 0));
  }

  /** The last two parts of the path. */
  static String withFolder(Interp interp, Value path) {
    Value folder =
        interp.call(TclCommand.FILE, "tail", interp.call(TclCommand.FILE, "dirname", path));
    return folder + "/" + interp.call(TclCommand.FILE, "tail", path);
  }
}
