package org.jruntest.cli;

import java.util.List;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;

/** {@code dejagnu expect}: runs a plain Tcl or Expect script. */
final class ExpectCommand {
  private ExpectCommand() {}

  static int run(List<String> arguments) {
    try (Interp interp = Tcl.newInterp()) {
      interp.globals().set("argv0", arguments.get(0));
      interp.globals().set("argv", arguments.subList(1, arguments.size()));
      interp.globals().set("argc", arguments.size() - 1);
      interp.source(arguments.get(0), null, true);
      return 0;
    } catch (ExitRequest exit) {
      return exit.status();
    } catch (TclException e) {
      System.err.println(Flow.unexpected(e).errorInfo());
      return 1;
    }
  }
}
