package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Update;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Increments;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The commands that read, write, remove and link variables. */
final class VariableCommands {
  private VariableCommands() {}

  static void install(Interp interp) {
    interp.define("set", "varName ?newValue?", new SetCommand());
    interp.define("unset", "?-nocomplain? ?--? ?name ...?", VariableCommands::unset);
    interp.define(
        "append",
        "varName ?value ...?",
        Update.handler(Update.Kind.APPEND, VariableCommands::append));
    interp.define(
        "incr",
        "varName ?increment?",
        Update.handler(Update.Kind.INCREMENT, VariableCommands::incr));
    interp.define("global", "?varName ...?", VariableCommands::global);
    interp.define("variable", "?name value ...?", VariableCommands::variable);
    interp.define(
        "upvar", "?level? otherVar localVar ?otherVar localVar ...?", VariableCommands::upvar);
  }

  private static Value unset(Interp interp, Args args) {
    boolean quiet = args.has(0) && args.get(0).is("-nocomplain");
    int first = quiet ? 1 : 0;
    if (args.has(first) && args.get(first).is("--")) {
      first++;
    }
    for (int i = first; i < args.size(); i++) {
      if (quiet) {
        interp.frame().unset(args.string(i));
      } else {
        interp.frame().unsetExisting(args.get(i));
      }
    }
    return Value.EMPTY;
  }

  private static Value append(Interp interp, Args args) {
    Frame frame = interp.frame();
    Value name = args.get(0);
    if (!args.has(1)) {
      return frame.get(name);
    }
    Value result = Value.EMPTY;
    try (Watching.Pause unused = frame.adding(name, Access.ADD_TEXT, "append")) {
      for (int i = 1; i < args.size(); i++) {
        // Appending is no read, as far as traces go.
        Variable variable = frame.peek(name);
        Value old = variable == null ? null : variable.value();
        result = frame.set(name, old == null ? args.get(i) : old.append(args.string(i)));
      }
    }
    return result;
  }

  private static Value incr(Interp interp, Args args) {
    Frame frame = interp.frame();
    try (Watching.Pause unused = frame.adding(args.get(0), Access.ADD_NUMBER, "incr")) {
      Value old = frame.findToChange(args.get(0));
      if (old == null) {
        requireReadable(frame, args.get(0));
      }
      return frame.set(
          args.get(0),
          Increments.sum(old == null ? Value.FALSE : old, args.has(1) ? args.get(1) : Value.TRUE));
    }
  }

  private static void requireReadable(Frame frame, Value name) {
    try {
      frame.storage(name, "read");
    } catch (TclException e) {
      throw e.addContext("reading value of variable to increment");
    }
  }

  private static Value global(Interp interp, Args args) {
    Frame frame = interp.frame();
    if (frame.procedure() != null) {
      for (int i = 0; i < args.size(); i++) {
        frame.linkByTail(args.get(i), interp.globalNamespace().storage(args.get(i), "access"));
      }
    }
    return Value.EMPTY;
  }

  private static Value variable(Interp interp, Args args) {
    Frame frame = interp.frame();
    boolean inProcedure = frame.procedure() != null;
    for (int i = 0; i < args.size(); i += 2) {
      Value name = args.get(i);
      if (Names.elementStart(name.toString()) >= 0) {
        throw TclException.error(
            "can't define \"" + name + "\": name refers to an element in an array",
            "TCL",
            "UPVAR",
            "LOCAL_ELEMENT");
      }
      Variable variable = frame.namespace().storage(name, inProcedure ? "access" : "define");
      variable.declare();
      if (inProcedure) {
        frame.linkByTail(name, variable);
      }
      if (args.has(i + 1)) {
        frame.set(inProcedure ? Value.of(Names.tail(name.toString())) : name, args.get(i + 1));
      }
    }
    return Value.EMPTY;
  }

  private static Value upvar(Interp interp, Args args) {
    boolean hasLevel = args.size() % 2 == 1;
    Frame other = Levels.resolve(interp, hasLevel ? args.get(0) : Levels.CALLER);
    for (int i = hasLevel ? 1 : 0; i < args.size(); i += 2) {
      interp.frame().link(args.get(i + 1), other.storage(args.get(i), "access"));
    }
    return Value.EMPTY;
  }
}
