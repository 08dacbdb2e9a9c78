package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/** Watches a variable, or every element of an array. */
public interface VariableTrace {
  /** What happens to a variable. */
  enum Operation {
    /** The {@code array} command is about to look at it. */
    ARRAY,
    READ,
    WRITE,
    UNSET
  }

  /** Called before a read and after a write or unset, with the names that the script used. */
  void notice(Interp interp, Operation operation, String name, @Nullable String key);

  /** Whether it only looks on for the program's own sake, and so is no part of a script's state. */
  default boolean isPassive() {
    return false;
  }
}
