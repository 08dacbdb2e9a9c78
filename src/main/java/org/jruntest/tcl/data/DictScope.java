package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * One run of {@code dict with} or {@code dict update}: entries are variables while a script runs,
 * and go back into the dictionary however it ends.
 */
final class DictScope {
  private final Interp interp;
  private final Frame frame;
  private final Value dictName;
  private final TclList path;

  /** Keys, each followed by the name of its variable. */
  private final TclList bindings;

  private DictScope(Interp interp, Value dictName, TclList path, TclList bindings) {
    this.interp = interp;
    this.frame = interp.frame();
    this.dictName = dictName;
    this.path = path;
    this.bindings = bindings;
  }

  static Value update(Interp interp, Args args) {
    if (args.size() % 2 != 0) {
      throw args.wrongCount();
    }
    TclDict dict = interp.frame().get(args.get(0)).asDict();
    return new DictScope(interp, args.get(0), TclList.EMPTY, args.range(1, args.size() - 1))
        .run(dict, args.last(), "body of \"dict update\"");
  }

  static Value with(Interp interp, Args args) {
    TclList path = args.range(1, args.size() - 1);
    TclDict dict = DictPath.get(interp.frame().get(args.get(0)), path).asDict();
    TclList.Builder bindings = new TclList.Builder(2 * dict.size());
    for (int i = 0; i < dict.size(); i++) {
      bindings.add(dict.keyAt(i)).add(dict.keyAt(i));
    }
    return new DictScope(interp, args.get(0), path, bindings.build())
        .run(dict, args.last(), "body of \"dict with\"");
  }

  private Value run(TclDict dict, Value body, String bodyName) {
    setVariables(dict);
    try {
      // A marker would not do: the traces that storing fires may replace the value of a return.
      return Flow.settle(interp, interp.runBody(body));
    } catch (TclException e) {
      throw interp.stack().isInProcedureBody() ? e : e.addContext(bodyName);
    } finally {
      store();
    }
  }

  private void setVariables(TclDict dict) {
    for (int i = 0; i < bindings.size(); i += 2) {
      Value value = dict.get(bindings.get(i).toString());
      if (value == null) {
        frame.unset(bindings.get(i + 1).toString());
      } else {
        frame.set(bindings.get(i + 1), value);
      }
    }
  }

  /** The script may have removed the dictionary, and then there is nothing to store into. */
  private void store() {
    Value root = frame.find(dictName);
    if (root != null && DictPath.find(root, path) != null) {
      frame.set(dictName, DictPath.change(root, path, this::withVariables));
    }
  }

  private TclDict withVariables(TclDict dict) {
    TclDict result = dict;
    for (int i = 0; i < bindings.size(); i += 2) {
      Value key = bindings.get(i);
      Value value = frame.find(bindings.get(i + 1));
      result = value == null ? result.without(key.toString()) : result.with(key, value);
    }
    return result;
  }
}
