package org.jruntest.run;

import org.jruntest.expect.ExpectCommands;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Ends a run that cannot go on. */
final class Fatal {
  static final int STATUS = 1;

  private Fatal() {}

  /** Prints an error that no script caught, and returns the run's exit status. */
  static int report(Interp interp, TclException error) {
    ExpectCommands.showError(interp, "ERROR: " + Flow.unexpected(error).errorInfo() + "\n");
    return STATUS;
  }

  /** Prints the message, and leaves through Tcl's {@code exit}, so that its handlers run. */
  static Value exit(Interp interp, String message) {
    interp.call("send_error", "--", message + "\n");
    return interp.call("exit", STATUS);
  }
}
