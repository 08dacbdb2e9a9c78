package org.jruntest.framework;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.value.Value;

/** The entry to this package. */
public final class FrameworkProcedures {
  private FrameworkProcedures() {}

  /**
   * Defines the few procedures that exist before any library is loaded, and the commands with which
   * {@code lib/utils.exp} and {@code lib/framework.exp} define the rest.
   */
  public static void install(Interp interp) {
    Verbose.define(interp);
    new ScriptErrors(interp).define();
    new Machines(interp).defineTransform();
    new FileSearch(interp).defineEarly();
    Libraries.of(interp).define("utils", "", (unused, args) -> defineUtilities(interp));
    Libraries.of(interp).define("framework", "", (unused, args) -> defineFramework(interp));
  }

  private static Value defineUtilities(Interp interp) {
    Utilities.define(interp);
    new FileSearch(interp).define();
    new FileContents(interp).define();
    return Value.EMPTY;
  }

  private static Value defineFramework(Interp interp) {
    new ResultProcedures(interp).define();
    new ExpectedFailures(interp).define();
    new MessageProcedures(interp).define();
    new Totals(interp).define();
    new Machines(interp).define();
    new LogFiles(interp).define();

    new Ending(interp).define();
    new TestsuiteCommand(interp).define();
    new TestcaseCommand(interp).define();
    UnknownCommands.define(interp);
    return interp.call(Proc.INIT_TESTCOUNTS);
  }
}
