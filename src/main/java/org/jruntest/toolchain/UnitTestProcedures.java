package org.jruntest.toolchain;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/dejagnu.exp}, which build, run and measure unit tests. */
final class UnitTestProcedures {
  private UnitTestProcedures() {}

  static void define(Interp interp) {

    interp.defineProcedure("host_execute", "args", UnitTestRun::run);
    interp.defineProcedure("host_compile", "compline", UnitTestProcedures::compile);
    interp.defineProcedure("exe_size", "object", UnitTestProcedures::size);
  }

  /** Runs {@code $CC $INCLUDES $LIBS} with the argument, and returns what it printed. */
  private static Value compile(Interp interp, Args args) {
    Configuration configuration = new TclConfiguration(interp);
    String command =
        String.join(
            " ",
            interp.globals().get("CC").toString(),
            configuration.variable("INCLUDES", ""),
            configuration.variable("LIBS", ""),
            args.string(0));
    interp.call(Proc.VERBOSE, "Compiling for the host using: " + command, 2);
    boolean failed = interp.call(TclCommand.CATCH, "exec " + command, "output").asBoolean();
    Value output = interp.frame().get("output");
    interp.call(Proc.VERBOSE, "Compiler returned " + output, 2);
    if (failed) {
      interp.call(Proc.VERBOSE, "-log", "compiler exited with status 1");
    }
    return interp.call(
        TclCommand.STRING, "trimleft", interp.call(Proc.PRUNE_WARNINGS, output), "\r\n");
  }

  /** The sizes of an object's text and data in hexadecimal, or else -1 and the reason. */
  private static Value size(Interp interp, Args args) {
    String program = interp.globals().get(Global.SIZE).toString();
    if (!new TclConfiguration(interp).isInstalled(program)) {
      return Value.list(-1, "Can't find " + program + ".");
    }
    interp.call(TclCommand.CATCH, Value.list("exec", program, "-x", args.get(0)), "output");
    Value output = interp.frame().get("output");
    interp.call(Proc.VERBOSE, "-log", "Size of " + args.get(0) + " is\n" + output, 2);
    TclList sizes =
        interp.call(TclCommand.REGEXP, "-all", "-inline", "\\m0x[[:xdigit:]]+\\M", output).asList();
    return sizes.size() < 2 ? Value.list(-1, output) : sizes.subList(0, 2).toValue();
  }
}
