package org.jruntest.tcl.oo;

import java.util.function.Function;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** What a method does. */
interface MethodBody {
  Value run(MethodCall call);

  /** What {@code info object methodtype} calls it. */
  String type();

  /** A body that is written in Tcl. */
  record Scripted(Procedure procedure) implements MethodBody {
    static Scripted of(Interp interp, Value formals, Value body) {
      return new Scripted(
          new Procedure(Parameter.parseAll(formals), interp.stack().sourceOfWord(body)));
    }

    @Override
    public Value run(MethodCall call) {
      // Without its namespace the body has nowhere to run.
      return call.object.namespace.isDeleted()
          ? call.continueAt(call.index + 1, call.words, call.first)
          : procedure.callMethod(
              call.interp(), call.object.namespace, call.words, call.first, call);
    }

    @Override
    public String type() {
      return "method";
    }

    /** The parameters and the body, as {@code method} takes them. */
    Value definition() {
      TclList.Builder formals = new TclList.Builder();
      for (Parameter parameter : procedure.parameters()) {
        Value fallback = parameter.fallback();
        formals.add(
            fallback == null
                ? Value.list(parameter.name())
                : Value.list(parameter.name(), fallback));
      }
      return Value.list(formals.toValue(), procedure.body());
    }
  }

  /** Calls a command, which it looks for from the object's namespace. */
  record Forward(TclList prefix) implements MethodBody {
    @Override
    public Value run(MethodCall call) {
      CommandEntry target = call.object.namespace.resolveCommand(prefix.get(0).toString());
      return Redirect.call(call.interp(), target, prefix, call.words, call.first);
    }

    @Override
    public String type() {
      return "forward";
    }
  }

  /** A body that is written in Java. It runs in its caller's frame. */
  record Core(String title, Function<MethodCall, Value> action) implements MethodBody {
    @Override
    public Value run(MethodCall call) {
      return action.apply(call);
    }

    @Override
    public String type() {
      return "core method: \"" + title + "\"";
    }
  }
}
