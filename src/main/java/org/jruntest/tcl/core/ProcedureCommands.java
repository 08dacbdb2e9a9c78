package org.jruntest.tcl.core;

import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.eval.Source;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The commands that make, rename and call procedures. */
final class ProcedureCommands {
  private ProcedureCommands() {}

  /** The parsed form of {@code apply}'s first argument. */
  private record Lambda(Procedure procedure, String namespace) {}

  static void install(Interp interp) {
    interp.define("proc", "name args body", ProcedureCommands::proc);
    interp.define("rename", "oldName newName", ProcedureCommands::rename);
    interp.define("apply", "lambdaExpr ?arg ...?", ProcedureCommands::apply);
    interp.define("tailcall", "?command? ?arg ...?", ProcedureCommands::tailcall);
  }

  private static Value proc(Interp interp, Args args) {
    String name = args.string(0);
    Namespace owner = ownerOfNew(interp, name);
    List<Parameter> parameters;
    try {
      parameters = Parameter.parseAll(args.get(1));
    } catch (TclException e) {
      throw e.addContext("creating proc \"" + Names.tail(name) + "\"");
    }
    owner.define(
        Names.tail(name), new Procedure(parameters, interp.stack().sourceOfWord(args.get(2))));
    return Value.EMPTY;
  }

  /** The namespace, which must exist, that a new procedure of this name goes into. */
  static Namespace ownerOfNew(Interp interp, String name) {
    Namespace owner = interp.frame().namespace().ownerOf(name);
    if (owner == null && EnsembleCommand.revealParts(interp, name)) {
      owner = interp.frame().namespace().ownerOf(name);
    }
    if (owner == null) {
      throw TclException.error(
          "can't create procedure \"" + name + "\": unknown namespace", "TCL", "VALUE", "COMMAND");
    }
    return owner;
  }

  private static Value rename(Interp interp, Args args) {
    String newName = args.string(1);
    EnsembleCommand.revealParts(interp, args.string(0));
    CommandEntry entry = interp.findCommand(args.string(0));
    if (entry == null) {
      throw TclException.error(
          "can't "
              + (newName.isEmpty() ? "delete" : "rename")
              + " \""
              + args.get(0)
              + "\": command doesn't exist",
          "TCL",
          "LOOKUP",
          "COMMAND",
          args.get(0));
    } else if (newName.isEmpty()) {
      entry.delete();
      return Value.EMPTY;
    }
    Namespace owner = interp.frame().namespace().createOwnerOf(newName);
    if (owner.command(Names.tail(newName)) != null) {
      throw TclException.error(
          "can't rename to \"" + newName + "\": command already exists",
          "TCL",
          "OPERATION",
          "RENAME",
          "TARGET_EXISTS");
    }
    entry.rename(owner, Names.tail(newName));
    return Value.EMPTY;
  }

  private static Value apply(Interp interp, Args args) {
    Lambda lambda = lambda(args.get(0));
    return lambda
        .procedure()
        .call(interp, interp.frame().namespace().require(lambda.namespace()), args.wordArray(), 2);
  }

  private static Lambda lambda(Value term) {
    if (term.form() instanceof Lambda known) {
      return known;
    }
    TclList parts = partsOf(term);
    List<Parameter> parameters;
    try {
      parameters = Parameter.parseAll(parts.get(0));
    } catch (TclException e) {
      throw e.addContext("parsing lambda expression \"" + term + "\"");
    }
    String namespace = parts.size() > 2 ? parts.get(2).toString() : "";
    Lambda lambda =
        new Lambda(
            new Procedure(parameters, new Source(parts.get(1).toString())),
            Names.isAbsolute(namespace) ? namespace : "::" + namespace);
    term.cache(lambda);
    return lambda;
  }

  private static TclList partsOf(Value term) {
    TclList parts;
    try {
      parts = term.asList();
    } catch (TclException e) {
      parts = TclList.EMPTY;
    }
    if (parts.size() != 2 && parts.size() != 3) {
      throw TclException.error(
          "can't interpret \"" + term + "\" as a lambda expression", "TCL", "VALUE", "LAMBDA");
    }
    return parts;
  }

  private static Value tailcall(Interp interp, Args args) {
    if (interp.frame().procedure() == null) {
      throw TclException.error(
          "tailcall can only be called from a proc, lambda or method",
          "TCL",
          "TAILCALL",
          "ILLEGAL");
    }
    interp.frame().scheduleTailCall(args.has(0) ? args.from(0).toValues() : null);
    return Flow.returning(interp, Value.EMPTY);
  }
}
