package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class DataCommands {
  private DataCommands() {}

  public static void install(Interp interp) {}
}
