package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;

/** Defines the commands for lists, strings and dictionaries. */
public final class DataCommands {
  private DataCommands() {}

  public static void install(Interp interp) {
    ListCommands.install(interp);
    // Unlike method references, these lambdas load no class until the command is first used.
    interp.define("string", new Ensemble(table -> StringCommands.fill(table)));
    interp.define("dict", new Ensemble(table -> DictCommands.fill(table)));
    interp.define("::tcl::prefix", new Ensemble(table -> PrefixCommands.fill(table)));
  }
}
