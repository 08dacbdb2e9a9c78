package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;

/** Defines the commands for lists, strings and dictionaries. */
public final class DataCommands {
  private DataCommands() {}

  public static void install(Interp interp) {
    ListCommands.install(interp);
    interp.define("string", new Ensemble(table -> StringCommands.fill(table)));
    interp.define("dict", new Ensemble(table -> DictCommands.fill(table)));
  }
}
