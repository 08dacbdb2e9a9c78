package org.jruntest.toolchain;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/dejagnu.exp}, which build, run and measure unit tests. */
final class UnitTestProcedures {
  private UnitTestProcedures() {}

  static void define(Interp interp) {
    if (!interp.globals().exists("SIZE")) {
      interp.globals().set("SIZE", "size");
    }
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
    interp.call("verbose", "Compiling for the host using: " + command, 2);
    boolean failed = interp.call("catch", "exec " + command, "output").asBoolean();
    Value output = interp.frame().get("output");
    interp.call("verbose", "Compiler returned " + output, 2);
    if (failed) {
      interp.call("verbose", "-log", "compiler exited with status 1");
    }
    return interp.call("string", "trimleft", interp.call("prune_warnings", output), "\r\n");
  }

  /** The sizes of an object's text and data in hexadecimal, or else -1 and the reason. */
  private static Value size(Interp interp, Args args) {
    String program = interp.globals().get("SIZE").toString();
    if (!new TclConfiguration(interp).isInstalled(program)) {
      return Value.list(-1, "Can't find " + program + ".");
    }
    interp.call("catch", Value.list("exec", program, "-x", args.get(0)), "output");
    Value output = interp.frame().get("output");
    interp.call("verbose", "-log", "Size of " + args.get(0) + " is\n" + output, 2);
    TclList sizes =
        interp.call("regexp", "-all", "-inline", "\\m0x[[:xdigit:]]+\\M", output).asList();
    return sizes.size() < 2 ? Value.list(-1, output) : sizes.subList(0, 2).toValue();
  }
}
