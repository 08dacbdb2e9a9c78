package org.jruntest.run.state;

import org.jruntest.tcl.eval.VariableStates;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The mark that follows the type in a digest, and tells what can be added to the value. */
final class Addend {
  private static final String ANYTHING = "a";
  private static final String NO_NUMBER = "l";
  private static final String ONLY_TEXT = "t";

  private Addend() {}

  static String markOf(String state) {
    Value scalar = VariableStates.scalarOf(state);
    if (scalar == null || scalar.isInteger()) {
      return ANYTHING;
    }
    try {
      scalar.asList();
      return NO_NUMBER;
    } catch (TclException e) {
      return ONLY_TEXT;
    }
  }

  /** Whether the addition is an error on the value that has this digest. */
  static boolean refuses(@Nullable String digest, Access how) {
    if (digest == null) {
      return false;
    }
    return digest.startsWith(ONLY_TEXT, 1)
        ? how == Access.ADD_NUMBER || how == Access.ADD_ELEMENTS
        : digest.startsWith(NO_NUMBER, 1) && how == Access.ADD_NUMBER;
  }
}
