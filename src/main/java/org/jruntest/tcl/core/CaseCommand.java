package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code case}, the forerunner of {@code switch}, which old board files still use. */
final class CaseCommand {
  private CaseCommand() {}

  static Value run(Interp interp, Args args) {
    TclList rest = args.from(args.get(1).is("in") ? 2 : 1);
    TclList arms = rest.size() == 1 ? rest.get(0).asList() : rest;
    int arm = choose(arms, args.string(0));
    return arm < 0
        ? Value.EMPTY
        : EvalCommands.evalJoined(
            interp, arms.subList(arm + 1, arm + 2), "\"" + arms.get(arm) + "\" arm");
  }

  private static int choose(TclList arms, String subject) {
    int fallback = -1;
    for (int arm = 0; arm < arms.size(); arm += 2) {
      if (arm + 1 == arms.size()) {
        throw TclException.error("extra case pattern with no body");
      } else if (arms.get(arm).is("default")) {
        fallback = arm;
      }
      for (Value pattern : patterns(arms.get(arm))) {
        if (Glob.matches(pattern.toString(), subject)) {
          return arm;
        }
      }
    }
    return fallback;
  }

  /** A word with a space or a backslash is a list of patterns; any other is one pattern. */
  private static TclList patterns(Value word) {
    boolean isList =
        word.toString().chars().anyMatch(c -> c == '\\' || Characters.isSpace((char) c));
    return isList ? word.asList() : TclList.of(word);
  }
}
