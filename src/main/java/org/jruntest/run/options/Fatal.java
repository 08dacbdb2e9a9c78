package org.jruntest.run.options;

import org.jruntest.expect.ExpectCommands;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;

/** Ends a run that cannot go on. */
public final class Fatal {
  public static final int STATUS = 1;

  private Fatal() {}

  /** Prints an error that no script caught, and returns the run's exit status. */
  public static int report(Interp interp, TclException error) {
    ExpectCommands.showError(interp, "ERROR: " + Flow.unexpected(error).errorInfo() + "\n");
    return STATUS;
  }

  /**
   * Prints the message, and leaves through Tcl's {@code exit}, so that its handlers run. The caller
   * throws the result.
   */
  public static ExitRequest exit(Interp interp, String message) {
    interp.call(TclCommand.SEND_ERROR, "--", message + "\n");
    interp.call(TclCommand.EXIT, STATUS);
    // A suite may have replaced the command.
    return new ExitRequest(STATUS);
  }
}
