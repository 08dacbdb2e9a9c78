package org.jruntest.tcl.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code namespace}. */
final class NamespaceCommand {
  private NamespaceCommand() {}

  static void fill(Ensemble table) {
    table.add("current", "", (interp, args) -> Value.of(current(interp).fullName()));
    table.add("exists", "name", (interp, args) -> Value.of(find(interp, args.string(0)) != null));
    table.add("qualifiers", "string", (interp, args) -> Value.of(Names.qualifiers(args.string(0))));
    table.add("tail", "string", (interp, args) -> Value.of(Names.tail(args.string(0))));
    table.add("parent", "?name?", NamespaceCommand::parent);
    table.add("children", "?name? ?pattern?", NamespaceCommand::children);
    table.add("delete", "?name name...?", NamespaceCommand::delete);
    table.add("eval", "name arg ?arg...?", NamespaceCommand::eval);
    table.add("inscope", "name arg ?arg...?", NamespaceCommand::inScope);
    table.add("code", "arg", NamespaceCommand::code);
    table.add("origin", "name", NamespaceCommand::origin);
    table.add("path", "?pathList?", NamespaceCommand::path);
    table.add("unknown", "?script?", NamespaceCommand::unknown);
    table.add("upvar", "ns ?otherVar myVar ...?", NamespaceCommand::upvar);
    table.add("which", "?-command? ?-variable? name", 1, 2, NamespaceCommand::which);
    table.add("ensemble", new Ensemble(EnsembleCommand::fill).calling("subcommand"));
    NamespaceImports.fill(table);
  }

  static Namespace current(Interp interp) {
    return interp.frame().namespace();
  }

  private static @Nullable Namespace find(Interp interp, String name) {
    Namespace found =
        name.isEmpty() && !current(interp).isGlobal() ? null : current(interp).find(name);
    return found == null || found.isDeleted() ? null : found;
  }

  private static Namespace named(Interp interp, Args args) {
    return args.has(0) ? current(interp).require(args.string(0)) : current(interp);
  }

  private static Value parent(Interp interp, Args args) {
    Namespace parent = named(interp, args).parent();
    return parent == null ? Value.EMPTY : Value.of(parent.fullName());
  }

  private static Value children(Interp interp, Args args) {
    Namespace namespace = named(interp, args);
    String pattern = args.string(1, "*");
    String glob = Names.isAbsolute(pattern) ? pattern : namespace.qualify(pattern);
    return Value.from(
        namespace.children(glob).stream()
            .map(Namespace::fullName)
            .filter(name -> !args.has(1) || Glob.matches(glob, name))
            .toList());
  }

  private static Value delete(Interp interp, Args args) {
    List<Namespace> doomed = new ArrayList<>();
    for (Value name : args.from(0)) {
      Namespace namespace = find(interp, name.toString());
      if (namespace == null) {
        throw TclException.error(
            "unknown namespace \"" + name + "\" in namespace delete command",
            "TCL",
            "LOOKUP",
            "NAMESPACE",
            name);
      }
      doomed.add(namespace);
    }
    doomed.forEach(Namespace::delete);
    return Value.EMPTY;
  }

  private static Value eval(Interp interp, Args args) {
    if (args.get(0).isEmpty() && !current(interp).isGlobal()) {
      throw TclException.error(
          "can't create namespace \"\": only global namespace can have empty name",
          "TCL",
          "OPERATION",
          "NAMESPACE",
          "CREATEGLOBAL");
    }
    return evalIn(interp, current(interp).create(args.string(0)), args, "eval", args.from(1));
  }

  private static Value inScope(Interp interp, Args args) {
    TclList script = args.has(2) ? TclList.of(args.get(1), args.from(2).toValue()) : args.from(1);
    return evalIn(interp, named(interp, args), args, "inscope", script);
  }

  private static Value evalIn(
      Interp interp, Namespace namespace, Args args, String subcommand, TclList script) {
    String bodyName =
        "in namespace "
            + subcommand
            + " \""
            + ErrorTrace.abbreviate(namespace.fullName(), 200)
            + "\" script";
    return interp.inNamespace(
        namespace, args.words(), () -> EvalCommands.evalJoined(interp, script, bodyName));
  }

  private static Value code(Interp interp, Args args) {
    return args.string(0).startsWith("::namespace inscope ")
        ? args.get(0)
        : Value.list("::namespace", "inscope", current(interp).fullName(), args.get(0));
  }

  private static Value origin(Interp interp, Args args) {
    CommandEntry entry = interp.findCommand(args.string(0));
    if (entry == null) {
      throw TclException.error(
          "invalid command name \"" + args.get(0) + "\"", "TCL", "LOOKUP", "COMMAND", args.get(0));
    }
    return Value.of(entry.origin().fullName());
  }

  private static Value path(Interp interp, Args args) {
    Namespace current = current(interp);
    if (!args.has(0)) {
      return Value.from(current.path().stream().map(Namespace::fullName).toList());
    }
    current.setPath(args.list(0).toStrings().stream().map(current::require).toList());
    return Value.EMPTY;
  }

  private static Value unknown(Interp interp, Args args) {
    Namespace current = current(interp);
    if (args.has(0)) {
      current.setUnknownHandler(args.list(0).isEmpty() ? null : args.get(0));
      return args.get(0);
    }
    return Objects.requireNonNullElse(
        current.unknownHandler(), Value.of(current.isGlobal() ? "::unknown" : ""));
  }

  private static Value upvar(Interp interp, Args args) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    Namespace namespace = named(interp, args);
    for (int i = 1; i < args.size(); i += 2) {
      interp.frame().link(args.get(i + 1), namespace.storage(args.get(i), "access"));
    }
    return Value.EMPTY;
  }

  private static Value which(Interp interp, Args args) {
    String kind =
        args.has(1) ? Options.find(args.string(0), List.of("-command", "-variable")) : "-command";
    String name = args.last().toString();
    if (kind == null) {
      throw args.wrongCount();
    } else if (kind.equals("-command")) {
      CommandEntry entry = interp.findCommand(name);
      return entry == null ? Value.EMPTY : Value.of(entry.fullName());
    }
    for (Namespace start : List.of(current(interp), interp.globalNamespace())) {
      Namespace owner = start.ownerOf(name);
      if (owner != null && owner.variable(Names.tail(name)) != null) {
        return Value.of(owner.qualify(Names.tail(name)));
      }
    }
    return Value.EMPTY;
  }
}
