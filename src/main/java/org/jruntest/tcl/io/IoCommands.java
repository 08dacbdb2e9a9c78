package org.jruntest.tcl.io;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class IoCommands {
  private IoCommands() {}

  public static void install(Interp interp) {}
}
