package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures that declare, and cancel, that the next test will fail on some targets. */
final class ExpectedFailures {
  private final Interp interp;
  private final Globals globals;

  ExpectedFailures(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure(Proc.SETUP_XFAIL, "args", (unused, args) -> setUp("xfail", args));
    interp.defineProcedure("setup_kfail", "args", (unused, args) -> setUpKnown(args));
    interp.defineProcedure("clear_xfail", "args", (unused, args) -> clear("xfail", args));
    interp.defineProcedure("clear_kfail", "args", (unused, args) -> clear("kfail", args));
    interp.defineProcedure(
        Proc.CHECK_CONDITIONAL_XFAIL,
        "args",
        (unused, args) -> Value.of(args.has(0) && conditionHolds(args.list(0))));
  }

  /** A word with a dash is a target pattern; any other names the bug report. */
  private Value setUp(String kind, Args args) {
    globals.set(kind + "_prms", Value.FALSE);
    for (Value word : args.from(0)) {
      if (!word.isEmpty() && !word.toString().contains("-")) {
        globals.set(kind + "_prms", word);
      } else if (isTarget(word)) {
        globals.set(kind + "_flag", 1);
      }
    }
    return Value.EMPTY;
  }

  private Value setUpKnown(Args args) {
    setUp("kfail", args);
    if (ResultProcedures.isZero(globals.get(Global.KFAIL_PRMS))) {
      interp.call(Proc.PERROR, "Attempt to set a kfail without specifying bug tracking id");
    }
    return Value.EMPTY;
  }

  private Value clear(String kind, Args args) {
    for (Value word : args.from(0)) {
      if (Glob.matches("*-*-*", word.toString()) && isTarget(word)) {
        globals.set(kind + "_flag", Value.FALSE);
        globals.set(kind + "_prms", Value.FALSE);
      }
    }
    return Value.EMPTY;
  }

  private boolean isTarget(Value pattern) {
    return interp.call(Proc.ISTARGET, pattern).asBoolean();
  }

  /** The fields are a comment, target patterns, and the sets of options to include and exclude. */
  private boolean conditionHolds(TclList fields) {
    String flags = globals.text(Global.COMPILER_FLAGS);
    Verbose.say(interp, 2, "Compiler flags are: " + flags);
    OptionCondition condition = new OptionCondition(optionSets(fields, 2), optionSets(fields, 3));
    boolean holds = anyIsTarget(field(fields, 1)) && condition.holdsFor(flags);
    Verbose.say(
        interp, 2, holds ? "This is a conditional match" : "This is not a conditional match");
    return holds;
  }

  private boolean anyIsTarget(TclList patterns) {
    for (Value pattern : patterns) {
      if (isTarget(pattern)) {
        return true;
      }
    }
    return false;
  }

  private static List<List<String>> optionSets(TclList fields, int index) {
    List<List<String>> sets = new ArrayList<>();
    for (Value set : field(fields, index)) {
      sets.add(set.asList().toStrings());
    }
    return sets;
  }

  private static TclList field(TclList fields, int index) {
    return index < fields.size() ? fields.get(index).asList() : TclList.EMPTY;
  }
}
