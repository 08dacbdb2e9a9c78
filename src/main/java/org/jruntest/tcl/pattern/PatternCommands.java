package org.jruntest.tcl.pattern;

import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class PatternCommands {
  private PatternCommands() {}

  public static void install(Interp interp) {}
}
