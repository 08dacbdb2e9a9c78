package org.jruntest.board;

import java.util.function.Supplier;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Gives a global variable or array element a value for the time of one action. */
public final class TemporaryGlobal {
  private TemporaryGlobal() {}

  /** Afterwards the variable is as it was, which may be unset. */
  public static <T> T with(Interp interp, String name, Value value, Supplier<T> action) {
    Frame globals = interp.globals();
    Value saved = globals.find(name);
    globals.set(name, value);
    try {
      return action.get();
    } finally {
      if (saved == null) {
        globals.unset(name);
      } else {
        globals.set(name, saved);
      }
    }
  }
}
