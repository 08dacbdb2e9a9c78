package org.jruntest.run.options;

import org.jruntest.tcl.io.file.FileNames;

/**
 * A test script, or a pattern for some, with the arguments that choose tests within it.
 *
 * @param opens the top directory of which it is the first script to run; else empty
 */
public record Script(String path, String arguments, String opens) {
  /** The array that has the arguments of each script that the command line names. */
  public static final String NAMED = "all_runtests";

  public Script(String path, String arguments) {
    this(path, arguments, "");
  }

  public String fileName() {
    return FileNames.tail(path);
  }
}
