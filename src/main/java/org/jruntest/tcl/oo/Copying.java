package org.jruntest.tcl.oo;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code oo::copy}. */
final class Copying {
  private Copying() {}

  static void install(ObjectSystem system) {
    system.define(
        "::oo::copy",
        "sourceName ?targetName? ?targetNamespace?",
        (interp, args) -> copy(system, args));
  }

  private static Value copy(ObjectSystem system, Args args) {
    TclObject original = system.require(args.get(0));
    String name = args.string(1, "");
    String namespace = args.string(2, "");
    if (!namespace.isEmpty() && system.interp.frame().namespace().find(namespace) != null) {
      throw TclException.error(namespace + " refers to an existing namespace");
    } else if (original.asClass == system.classOfClasses) {
      throw Errors.of("may not clone the class of classes", "CLONING_CLASS");
    }
    TclObject copy =
        system.instantiate(
            original.type(), name.isEmpty() ? null : name, namespace.isEmpty() ? null : namespace);
    copy.members.copyFrom(original.members);
    if (original.asClass != null) {
      copyClass(original.asClass, copy.asClass != null ? copy.asClass : new TclClass(copy));
    }
    try {
      copy.send("<cloned>", TclList.of(Value.of(original.name())));
    } catch (TclException e) {
      copy.destroy();
      throw e.addContext("while performing post-copy callback");
    }
    return Value.of(copy.name());
  }

  private static void copyClass(TclClass original, TclClass copy) {
    copy.setSuperclasses(original.superclasses);
    copy.members.copyFrom(original.members);
    copy.setConstructor(original.constructor == null ? null : original.constructor.body());
    copy.setDestructor(original.destructor == null ? null : original.destructor.body());
  }

  /** The method {@code <cloned>}, which takes over the original's procedures and variables. */
  static Value copyNamespace(MethodCall call) {
    Namespace from =
        call.object.system.require(call.arguments(1, 1, "originObject").get(0)).namespace;
    Namespace to = call.object.namespace;
    for (CommandEntry entry : from.commands()) {
      if (entry.origin().command() instanceof Procedure procedure) {
        to.define(
            entry.name(), new Procedure(procedure.parameters(), new Source(procedure.body())));
      }
    }
    for (Variable variable : from.variables()) {
      copyVariable(
          call.interp().globals(), from.qualify(variable.name()), to.qualify(variable.name()));
    }
    return Value.EMPTY;
  }

  private static void copyVariable(Frame globals, String from, String to) {
    if (globals.peekArray(Value.of(from)) != null) {
      globals.storage(Value.of(to), "set").makeArray();
      for (String key : globals.keys(from)) {
        globals.set(to, key, globals.get(from, key));
      }
    } else if (globals.exists(from)) {
      globals.set(to, globals.get(from));
    }
  }
}
