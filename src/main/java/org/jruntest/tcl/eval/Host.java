package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/** What the language itself needs of the file system. */
public interface Host {
  /** The text of a script file, decoded in the named encoding or else the system's. */
  String readScript(Interp interp, String path, @Nullable String encoding);
}
