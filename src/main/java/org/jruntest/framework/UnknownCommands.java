package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Wraps Tcl's {@code unknown}, so that a missing procedure is reported even if it is caught. */
final class UnknownCommands {
  private static final String ORIGINAL = "::tcl_unknown";
  private static final int EXIT_STATUS = 2;

  private UnknownCommands() {}

  static void define(Interp interp) {
    if (interp.findCommand(ORIGINAL) == null) {
      interp.call(TclCommand.RENAME, "::unknown", ORIGINAL);
    }
    interp.defineProcedure("unknown", "args", UnknownCommands::unknown);
  }

  private static Value unknown(Interp interp, Args args) {
    try {
      return interp.eval("uplevel 1 " + ORIGINAL + " $args");
    } catch (TclException e) {
      if (e.isError() && interp.findCommand(args.string(0, "")) == null) {
        report(interp, args, e);
      }
      // As "return -code" does, so that an error's stack starts at the missing command.
      throw new TclException(
          e.code(), 1, e.result(), TclDict.EMPTY.with("-errorcode", e.errorCode()));
    }
  }

  private static void report(Interp interp, Args args, TclException error) {
    String call = ListFormat.format(args.from(0));
    interp.call(Proc.CLONE_OUTPUT, "ERROR: (DejaGnu) proc \"" + call + "\" does not exist.");
    interp.call(TclCommand.SEND_ERROR, "The error code is " + error.errorCode() + "\n");
    interp.call(TclCommand.SEND_ERROR, "The info on the error is:\n" + error.errorInfo() + "\n");
    interp.globals().set(Global.EXIT_STATUS, EXIT_STATUS);
  }
}
