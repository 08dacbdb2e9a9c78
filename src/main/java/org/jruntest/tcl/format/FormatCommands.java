package org.jruntest.tcl.format;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class FormatCommands {
  private FormatCommands() {}

  public static void install(Interp interp) {}
}
