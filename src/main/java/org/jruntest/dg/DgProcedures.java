package org.jruntest.dg;

import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.value.Value;

/** The entry to this package: the command with which {@code lib/dg.exp} defines its procedures. */
public final class DgProcedures {
  private DgProcedures() {}

  public static void install(Interp interp) {
    FileLoop.define(interp);
    Libraries.of(interp).define("dg", "", (in, args) -> define(in));
  }

  private static Value define(Interp interp) {
    Directives.define(interp);
    interp.defineProcedure(Proc.DG_TEST, "args", TestRun::run);
    interp.defineProcedure(
        "dg-runtest", "testcases options default-extra-options", DgProcedures::runAll);
    interp.defineProcedure(Proc.DG_GET_OPTIONS, "prog", DgProcedures::readDirectives);
    interp.defineProcedure(Proc.DG_PROCESS_TARGET, "selector", DgProcedures::select);
    interp.defineProcedure(
        Proc.DG_FORMAT_LINENUM,
        "linenum",
        (in, args) -> in.call("format", in.globals().get(Variables.LINE_FORMAT), args.get(0)));
    interp.defineProcedure(
        Proc.DG_TRIM_DIRNAME,
        "dir_name file_name",
        (in, args) -> Value.of(TestNames.below(args.string(0), args.string(1))));
    // There is nothing to set up, but suites call it and may wrap it.
    interp.defineProcedure("dg-init", "", (in, args) -> Value.EMPTY);
    interp.defineProcedure("dg-finish", "", (in, args) -> finish(in));
    return Value.EMPTY;
  }

  private static Value runAll(Interp interp, Args args) {
    return new FileLoop(interp, args.list(0), args.get(1), args.get(2)).runAll(interp);
  }

  private static Value readDirectives(Interp interp, Args args) {
    Value channel = interp.call(TclCommand.OPEN, args.get(0), "r");
    try {
      return Value.of(DirectiveScanner.scan(interp.call(TclCommand.READ, channel).toString()));
    } finally {
      interp.call(TclCommand.CLOSE, channel);
    }
  }

  private static Value select(Interp interp, Args args) {
    String target = interp.globals().get(Global.TARGET_TRIPLET).toString();
    boolean isNative = interp.call(Proc.ISNATIVE).asBoolean();
    return Value.of(Selection.of(args.string(0), target, isNative).letter);
  }

  private static Value finish(Interp interp) {
    Globals globals = new Globals(interp);
    globals.zero(Global.PRMS_ID);
    globals.unset(Global.ERROR_INFO);
    Hooks.callIfDefined(interp, globals.text(Global.TOOL) + "_finish");
    return Value.EMPTY;
  }
}
