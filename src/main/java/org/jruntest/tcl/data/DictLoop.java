package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** One run of {@code dict for}, {@code dict map} or {@code dict filter ... script}. */
final class DictLoop {
  static final String USAGE = "{keyVarName valueVarName} dictionary script";

  private final Interp interp;
  private final TclList names;
  private final TclDict dict;
  private final Value body;
  private final String bodyName;
  private TclDict collected = TclDict.EMPTY;

  private DictLoop(Interp interp, String subcommand, Value names, Value dict, Value body) {
    this.interp = interp;
    this.names = names.asList();
    if (this.names.size() != 2) {
      throw TclException.error(
          "must have exactly two variable names", "TCL", "SYNTAX", "dict", subcommand);
    }
    this.dict = dict.asDict();
    this.body = body;
    this.bodyName =
        "\"dict " + subcommand + (subcommand.equals("filter") ? "\" script" : "\" body");
  }

  static Value forEach(Interp interp, Args args) {
    return new DictLoop(interp, "for", args.get(0), args.get(1), args.get(2))
        .run((index, result) -> {});
  }

  static Value map(Interp interp, Args args) {
    DictLoop loop = new DictLoop(interp, "map", args.get(0), args.get(1), args.get(2));
    return loop.run((index, result) -> loop.collect(interp.frame().get(loop.names.get(0)), result));
  }

  static Value filter(Interp interp, Args args) {
    if (args.size() != 4) {
      throw args.wrongCount("dictionary script {keyVarName valueVarName} filterScript");
    }
    DictLoop loop = new DictLoop(interp, "filter", args.get(2), args.get(0), args.get(3));
    return loop.run(loop::collectIfTrue);
  }

  /** Takes the result of a round that ended normally. */
  private interface Receiver {
    void accept(int index, Value result);
  }

  private Value run(Receiver receiver) {
    for (int i = 0; i < dict.size(); i++) {
      interp.frame().set(names.get(0), dict.keyAt(i));
      interp.frame().set(names.get(1), dict.valueAt(i));
      Value result = runBody();
      if (!result.isMarker()) {
        receiver.accept(i, result);
      } else if (result == Flow.BREAK) {
        break;
      } else if (result != Flow.CONTINUE) {
        return result;
      }
    }
    return collected.size() == 0 ? Value.EMPTY : collected.toValue();
  }

  private Value runBody() {
    try {
      return interp.runLoopBody(body, bodyName);
    } catch (TclException e) {
      throw interp.stack().isInProcedureBody()
          ? e
          : e.addContext(bodyName + " line " + e.trace().line());
    }
  }

  private void collectIfTrue(int index, Value verdict) {
    if (verdict.asBoolean()) {
      collect(dict.keyAt(index), dict.valueAt(index));
    }
  }

  private void collect(Value key, Value value) {
    collected = collected.with(key, value);
  }
}
