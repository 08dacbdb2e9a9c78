package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Handler;
import org.jruntest.tcl.value.TclException;

/** Says that a part of Tcl is left out, where "unknown command" would suggest a misspelling. */
final class Unsupported {
  private Unsupported() {}

  static TclException error(String feature) {
    return TclException.error("jruntest does not support " + feature, "TCL", "UNSUPPORTED");
  }

  static Handler command(String feature) {
    return (interp, args) -> {
      throw error(feature);
    };
  }
}
