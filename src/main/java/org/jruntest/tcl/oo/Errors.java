package org.jruntest.tcl.oo;

import org.jruntest.tcl.value.TclException;

/** The errors that several of TclOO's commands raise. */
final class Errors {
  private Errors() {}

  static TclException of(String message, String reason) {
    return TclException.error(message, "TCL", "OO", reason);
  }

  static TclException forbidden(String message) {
    return of(message, "MONKEY_BUSINESS");
  }

  static TclException lookup(String message, String kind, Object name) {
    return TclException.error(message, "TCL", "LOOKUP", kind, name);
  }
}
