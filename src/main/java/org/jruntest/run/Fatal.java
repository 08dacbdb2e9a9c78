package org.jruntest.run;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** Ends a run that cannot go on. */
final class Fatal {
  static final int STATUS = 1;

  private Fatal() {}

  /** Prints the message, and leaves through Tcl's {@code exit}, so that its handlers run. */
  static Value exit(Interp interp, String message) {
    interp.call("send_error", "--", message + "\n");
    return interp.call("exit", STATUS);
  }
}
