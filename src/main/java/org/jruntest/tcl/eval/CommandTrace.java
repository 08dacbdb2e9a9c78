package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Watches a command's name and its calls. */
public interface CommandTrace {
  /** The command was renamed, or deleted if the new name is empty. Errors are ignored. */
  default void renamed(Interp interp, String oldName, String newName) {}

  /** The command is about to run; an error stops it. */
  default void entering(Interp interp, Value call) {}

  /** The command has run; an error replaces its result. */
  default void left(Interp interp, Value call, int code, Value result) {}

  /** What is told of every command that runs inside this one, if anything is. */
  default @Nullable CommandTrace stepper() {
    return null;
  }
}
