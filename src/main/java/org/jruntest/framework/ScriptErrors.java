package org.jruntest.framework;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The Tcl errors that ended scripts. Each is reported at once, and again after the totals. */
public final class ScriptErrors {
  public static final String LIST = "::dejagnu::error::list";

  private final Interp interp;

  public ScriptErrors(Interp interp) {
    this.interp = interp;
  }

  void define() {
    interp.call("namespace", "eval", "::dejagnu::error", "variable list {}");
  }

  /** Writes the error's block, and records the script as unresolved. */
  public void report(String script, TclException error) {
    interp.recordError(error);
    say("tcl error sourcing " + script + ".");
    say("tcl error code " + error.errorCode());
    say(error.errorInfo());
    try (Watching.Pause unused = interp.globals().adding(Value.of(LIST), Access.ADD_ELEMENTS)) {
      interp.call(
          "lappend",
          LIST,
          Value.list(script, error.result(), error.errorCode(), error.errorInfo()));
    }
    interp.globals().unset(Global.ERROR_INFO.text());
    interp.call(Proc.UNRESOLVED, "testcase '" + script + "' aborted due to Tcl error");
  }

  void recapitulate() {
    for (Value entry : new Globals(interp).get(LIST).asList()) {
      TclList fields = entry.asList();
      say("-".repeat(43));
      say("in testcase " + fields.get(0));
      say(" " + fields.get(1));
      say(" tcl error code " + fields.get(2));
      say(" tcl error info:\n" + fields.get(3) + "\n" + "-".repeat(50));
    }
  }

  private void say(String text) {
    interp.call(Proc.CLONE_OUTPUT, "ERROR: " + text);
  }
}
