package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** What runs when a script names a command. Most are made by {@link Interp#define}. */
@FunctionalInterface
public interface Command {
  /**
   * Runs the command. The words start with its name, and must not be changed. The result may be a
   * {@link Flow} marker, so other code calls commands through {@link Interp#invoke}.
   */
  Value call(Interp interp, Value[] words);
}
