package org.jruntest.run.options;

import org.jruntest.tcl.io.file.FileNames;

/** A test script, or a pattern for some, with the arguments that choose tests within it. */
public record Script(String path, String arguments) {
  /** The array that has the arguments of each script that the command line names. */
  public static final String NAMED = "all_runtests";

  public String fileName() {
    return FileNames.tail(path);
  }
}
