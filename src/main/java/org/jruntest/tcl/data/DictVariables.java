package org.jruntest.tcl.data;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Increments;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code dict} that change the dictionary in a variable, or create it. */
final class DictVariables {
  private DictVariables() {}

  static Value set(Interp interp, Args args) {
    TclList path = args.range(1, args.size() - 1);
    return store(interp, args, DictPath.set(load(interp, args), path, args.last()));
  }

  static Value unset(Interp interp, Args args) {
    TclList path = args.range(1, args.size() - 1);
    String key = args.last().toString();
    return store(
        interp, args, DictPath.change(load(interp, args), path, dict -> dict.without(key)));
  }

  static Value append(Interp interp, Args args) {
    return changeEntry(
        interp, args, Value.EMPTY, old -> StringCommands.concatenate(old, args.from(2)));
  }

  static Value lappend(Interp interp, Args args) {
    return changeEntry(
        interp,
        args,
        Value.EMPTY,
        old -> args.has(2) ? old.asList().appendedAll(args.from(2)).toValue() : old);
  }

  static Value incr(Interp interp, Args args) {
    Value increment = args.has(2) ? args.get(2) : Value.TRUE;
    return changeEntry(interp, args, Value.of(0), old -> Increments.sum(old, increment));
  }

  private static Value changeEntry(
      Interp interp, Args args, Value ifMissing, UnaryOperator<Value> change) {
    TclDict dict = load(interp, args).asDict();
    Value old = dict.get(args.string(1));
    Value changed = change.apply(old == null ? ifMissing : old);
    return store(interp, args, dict.with(args.get(1), changed).toValue());
  }

  private static Value load(Interp interp, Args args) {
    Value old = interp.frame().find(args.get(0));
    return old == null ? Value.EMPTY : old;
  }

  private static Value store(Interp interp, Args args, Value dict) {
    return interp.frame().set(args.get(0), dict);
  }
}
