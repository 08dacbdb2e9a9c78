package org.jruntest.toolchain;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Handler;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures of {@code lib/target.exp} that run the toolchain. */
final class TargetProcedures {
  private static final String COMPILE_FORMALS = "source destfile type options";
  private static final String ASSEMBLE_FORMALS = "source destfile flags";

  private TargetProcedures() {}

  static void define(Interp interp) {
    interp.defineProcedure(Proc.TARGET_COMPILE, COMPILE_FORMALS, TargetProcedures::compile);
    interp.defineProcedure("default_target_compile", COMPILE_FORMALS, Compilation::run);
    interp.defineProcedure(
        "target_assemble",
        ASSEMBLE_FORMALS,
        (in, args) -> in.call(Proc.DEFAULT_TARGET_ASSEMBLE, args.get(0), args.get(1), args.get(2)));
    interp.defineProcedure(
        Proc.DEFAULT_TARGET_ASSEMBLE,
        ASSEMBLE_FORMALS,
        (in, args) -> new BinaryTools(in).assemble(args.string(0), args.string(1), args.string(2)));
    interp.defineProcedure(
        "target_link",
        "objects destfile flags",
        (in, args) -> in.call(Proc.DEFAULT_LINK, "target", args.get(0), args.get(1), args.get(2)));
    interp.defineProcedure(
        Proc.DEFAULT_LINK,
        "board objects destfile flags",
        (in, args) ->
            new BinaryTools(in).link(args.string(0), args.get(1), args.string(2), args.string(3)));
    interp.defineProcedure(
        Proc.ONLY_LS,
        "ldflags",
        (in, args) -> Value.of(BinaryTools.searchPathFlags(args.string(0))));
    interp.defineProcedure(
        Proc.PRUNE_WARNINGS,
        "text",
        (in, args) -> prune(in, in.globals().get(Global.HOST_TRIPLET), args.get(0)));
    defineRetired(interp);
  }

  /** The procedures of DejaGnu 1.5.1 that later versions dropped. A suite may use their names. */
  private static void defineRetired(Interp interp) {
    defineUnlessTaken(interp, "compile", "args", configuredTool("CC", "gcc", "cflags"));
    defineUnlessTaken(interp, "archive", "args", configuredTool("AR", "ar", "arflags"));
    defineUnlessTaken(interp, "ranlib", "args", configuredTool("RANLIB", "ranlib", "ranlibflags"));
    defineUnlessTaken(
        interp,
        "prune_system_crud",
        "system text",
        (in, args) -> prune(in, args.get(0), args.get(1)));
  }

  private static void defineUnlessTaken(Interp interp, String name, String formals, Handler body) {
    if (interp.findCommand(name) == null) {
      interp.defineProcedure(name, formals, body);
    }
  }

  private static Handler configuredTool(String variable, String tool, String flagsField) {
    return (in, args) ->
        new BinaryTools(in).runConfigured(variable, tool, flagsField, args.from(0));
  }

  private static Value compile(Interp interp, Args args) {
    String own = interp.call(Proc.TARGET_INFO, "name") + "_compile";
    String procedure = interp.findProcedure(own) == null ? "default_target_compile" : own;
    return interp.call(procedure, args.get(0), args.get(1), args.get(2), args.get(3));
  }

  private static Value prune(Interp interp, Value system, Value text) {
    if (text.isEmpty()) {
      return text;
    }
    NoiseFilter filter = interp.attachment(NoiseFilter.class, unused -> new NoiseFilter());
    return Value.of(filter.prune(text.toString(), system.toString()));
  }
}
