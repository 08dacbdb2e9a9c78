package org.jruntest.board;

import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jruntest.framework.Global;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Procedures of DejaGnu 1.5.1 that later versions dropped. A suite may use their names. */
final class RetiredProcedures {
  private RetiredProcedures() {}

  static void define(Interp interp) {
    if (interp.findCommand("execute_anywhere") == null) {
      interp.defineProcedure("execute_anywhere", "cmdline", RetiredProcedures::executeAnywhere);
    }
    if (interp.findCommand("list_targets") == null) {
      interp.defineProcedure("list_targets", "", (in, args) -> listTargets(in));
    }
  }

  /** Gives the output of a command on the host, as {@code exec} would, or {@code REMOTERROR}. */
  private static Value executeAnywhere(Interp interp, Args args) {
    CommandResult result = CommandResult.ofRemoteExec(interp, "host", args.get(0));
    if (result.status() < 0) {
      Messages.error(
          Board.named(interp, "host"), "couldn't execute " + args.get(0) + ": " + result.output());
      return Value.of("REMOTERROR");
    }
    return Value.of(result.outputAsText());
  }

  /** Prints the boards that can be named as a target, and gives them as a list. */
  private static Value listTargets(Interp interp) {
    TclList.Builder directories = new TclList.Builder();
    directories.addAll(
        Objects.requireNonNullElse(interp.globals().find(Global.BOARDS_DIR), Value.EMPTY).asList());
    directories.add(interp.globals().get(Global.LIBDIR) + "/baseboards");
    Set<String> names = new TreeSet<>();
    for (Value directory : directories.build()) {
      for (Value file :
          interp
              .call(TclCommand.GLOB, "-nocomplain", "-tails", "-directory", directory, "*.exp")
              .asList()) {
        names.add(interp.call(TclCommand.FILE, "rootname", file).toString());
      }
    }
    interp.call(TclCommand.SEND_USER, "--", String.join("\n", names) + "\n");
    return Value.from(names);
  }
}
