package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The commands that end a script early, and {@code catch}. */
final class ExceptionCommands {
  private ExceptionCommands() {}

  static void install(Interp interp) {
    interp.define("return", "?-option value ...? ?result?", new ReturnCommand());
    interp.define("error", "message ?errorInfo? ?errorCode?", ExceptionCommands::error);
    interp.define("throw", "type message", ExceptionCommands::throwError);
    interp.define("catch", "script ?resultVarName? ?optionVarName?", ExceptionCommands::catchAll);
    interp.define("exit", "?returnCode?", ExceptionCommands::exit);
  }

  private static Value error(Interp interp, Args args) {
    TclList.Builder options =
        new TclList.Builder().add("-code").add("error").add("-level").add("0");
    if (args.has(1)) {
      options.add("-errorinfo").add(args.get(1));
    }
    if (args.has(2)) {
      options.add("-errorcode").add(args.get(2));
    }
    return ReturnOptions.complete(interp, options.build(), args.get(0));
  }

  private static Value throwError(Interp interp, Args args) {
    if (args.list(0).isEmpty()) {
      throw TclException.error(
          "type must be non-empty list", "TCL", "OPERATION", "THROW", "BADEXCEPTION");
    }
    throw TclException.error(args.get(1), args.get(0));
  }

  private static Value catchAll(Interp interp, Args args) {
    Outcome outcome = Outcome.of(interp, args.get(0), ExceptionCommands::placeInProcedure);
    outcome.store(interp.frame(), args.from(1));
    return Value.of(outcome.code());
  }

  /**
   * In a procedure, Tcl counts lines from the body's start, and names a computed script's catch.
   */
  private static void placeInProcedure(Interp interp, TclException e) {
    CallSite site = interp.stack().currentSite();
    if (e.isError() && site != null && interp.stack().isInProcedureBody()) {
      site.annotate(e);
    }
  }

  private static Value exit(Interp interp, Args args) {
    throw new ExitRequest(args.has(0) ? args.integer(0) : 0);
  }
}
