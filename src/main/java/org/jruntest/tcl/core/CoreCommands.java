package org.jruntest.tcl.core;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;

/** Defines the commands of this package. */
public final class CoreCommands {
  private CoreCommands() {}

  /** The factory makes a fully equipped child of the interpreter that it is given. */
  public static void install(Interp interp, UnaryOperator<Interp> childFactory) {
    VariableCommands.install(interp);
    ControlCommands.install(interp);
    ExceptionCommands.install(interp);
    ProcedureCommands.install(interp);
    EvalCommands.install(interp);
    Coroutines.install(interp);
    interp.define("switch", SwitchCommand.USAGE, 2, Integer.MAX_VALUE, SwitchCommand::run);
    interp.define(
        "case",
        "string ?in? ?pattern body ...? ?default body?",
        2,
        Integer.MAX_VALUE,
        CaseCommand::run);
    interp.define("try", "body ?handler ...? ?finally script?", TryCommand::run);
    interp.define(
        "subst",
        "?-nobackslashes? ?-nocommands? ?-novariables? string",
        1,
        Integer.MAX_VALUE,
        SubstCommand::run);
    interp.define("array", new Ensemble(ArrayCommand::fill));
    interp.define("info", new Ensemble(InfoCommand::fill));
    interp.define("namespace", new Ensemble(NamespaceCommand::fill));
    interp.define("trace", new Ensemble(TraceCommand::fill).calling("option"));
    interp.define(
        "package", new Ensemble(table -> PackageCommand.fill(interp, table)).calling("option"));
    interp.define(
        "interp",
        new Ensemble(table -> new InterpCommand(interp, childFactory).fill(table))
            .calling("option"));
    StandardLibrary.install(interp);
  }
}
