package org.jruntest.run;

import org.jruntest.tcl.io.file.FileNames;

/** A test script, or a pattern for some, with the arguments that choose tests within it. */
public record Script(String path, String arguments) {
  String fileName() {
    return FileNames.tail(path);
  }
}
