package org.jruntest.tcl.clock;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class ClockCommands {
  private ClockCommands() {}

  public static void install(Interp interp) {}
}
