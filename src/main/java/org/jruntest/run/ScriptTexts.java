package org.jruntest.run;

import java.util.HashMap;
import java.util.Map;
import org.jruntest.framework.Globals;
import org.jruntest.run.parallel.ProcedureTexts;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** A suite's code as text, from which a parallel run plans its work. */
final class ScriptTexts {
  private ScriptTexts() {}

  /**
   * The bodies of the loaded procedures, and of those in the suite's {@code config} and {@code
   * lib}, which a variant or a script may load.
   */
  static ProcedureTexts procedures(Interp interp) {
    Map<String, String> bodies = new HashMap<>();
    for (Value library :
        interp
            .call(
                "glob",
                "-nocomplain",
                "-directory",
                new Globals(interp).text("testsuitedir"),
                "config/*.exp",
                "lib/*.exp")
            .asList()) {
      String[] pieces = ("\n" + read(interp, library.toString())).split("\nproc ");
      for (int i = 1; i < pieces.length; i++) {
        bodies.put(pieces[i].split(" ", 2)[0], pieces[i]);
      }
    }
    for (CommandEntry entry : interp.globalNamespace().commands()) {
      if (entry.command() instanceof Procedure procedure) {
        bodies.put(entry.name(), procedure.body());
      }
    }
    return new ProcedureTexts(bodies);
  }

  /** A file that cannot be read is reported when it is sourced. */
  static String read(Interp interp, String path) {
    try {
      return interp.readScript(path, null);
    } catch (TclException e) {
      return "";
    }
  }
}
