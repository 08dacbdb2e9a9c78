package org.jruntest.tcl.core;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code info} that list commands and variables. */
final class NameListings {
  /** A pattern that may start with the namespace to look in, whose members then get full names. */
  private record Query(@Nullable Namespace namespace, boolean qualified, String glob) {
    static Query of(Interp interp, String pattern) {
      return new Query(
          interp.frame().namespace().ownerOf(pattern),
          Names.isQualified(pattern),
          Names.tail(pattern));
    }

    void offer(Namespace owner, String name, Set<String> names) {
      if (Glob.matches(glob, name)) {
        names.add(qualified ? owner.qualify(name) : name);
      }
    }

    List<CommandEntry> commandsOf(Namespace owner) {
      if (!Glob.isLiteral(glob)) {
        return owner.commands(glob);
      }
      CommandEntry only = owner.command(glob);
      return only == null ? List.of() : List.of(only);
    }
  }

  private NameListings() {}

  static void fill(Ensemble table) {
    table.add(
        "commands",
        "?pattern?",
        (interp, args) -> commands(Query.of(interp, args.string(0, "*")), false));
    table.add(
        "procs",
        "?pattern?",
        (interp, args) -> commands(Query.of(interp, args.string(0, "*")), true));
    table.add("functions", "?pattern?", NameListings::functions);
    table.add("vars", "?pattern?", NameListings::variables);
    table.add("locals", "?pattern?", (interp, args) -> locals(interp, args, Variable::isDefined));
    table.add("globals", "?pattern?", NameListings::globals);
  }

  private static Value commands(Query query, boolean onlyProcedures) {
    Set<String> names = new LinkedHashSet<>();
    for (Namespace owner : searched(query, !onlyProcedures, !onlyProcedures)) {
      for (CommandEntry entry : query.commandsOf(owner)) {
        if (!onlyProcedures || entry.origin().command() instanceof Procedure) {
          query.offer(owner, entry.name(), names);
        }
      }
    }
    return Value.from(names);
  }

  private static List<Namespace> searched(Query query, boolean withPath, boolean withGlobal) {
    Namespace first = query.namespace();
    if (first == null) {
      return List.of();
    }
    List<Namespace> all = new ArrayList<>(List.of(first));
    if (!query.qualified() && withPath) {
      all.addAll(first.path());
    }
    if (!query.qualified() && withGlobal && !first.isGlobal()) {
      all.add(first.global());
    }
    return all;
  }

  private static Value functions(Interp interp, Args args) {
    Set<String> names = new LinkedHashSet<>();
    for (Namespace start : List.of(interp.globalNamespace(), interp.frame().namespace())) {
      names.addAll(
          commands(new Query(start.find("tcl::mathfunc"), true, args.string(0, "*")), false)
              .asList()
              .stream()
              .map(name -> Names.tail(name.toString()))
              .toList());
    }
    return Value.from(names);
  }

  private static Value variables(Interp interp, Args args) {
    Query query = Query.of(interp, args.string(0, "*"));
    if (interp.frame().procedure() != null && !query.qualified()) {
      return locals(interp, args, Variable::isVisible);
    }
    Set<String> names = new LinkedHashSet<>();
    for (Namespace owner : searched(query, false, true)) {
      owner.noteListing(Thing.Kind.VARIABLE, query.glob());
      for (Variable variable : owner.variables()) {
        if (variable.isVisible()) {
          query.offer(owner, variable.name(), names);
        }
      }
    }
    return Value.from(names);
  }

  private static Value globals(Interp interp, Args args) {
    interp.globalNamespace().noteListing(Thing.Kind.VARIABLE, Names.tail(args.string(0, "*")));
    return matching(
        interp.globalNamespace().variables(),
        args,
        variable -> variable.isDefined() || variable.isLink());
  }

  private static Value locals(Interp interp, Args args, Predicate<Variable> wanted) {
    interp.frame().noteListing(args.string(0, "*"));
    return matching(interp.frame().locals(), args, wanted);
  }

  private static Value matching(List<Variable> variables, Args args, Predicate<Variable> wanted) {
    String pattern = args.string(0, "*");
    String glob =
        Names.isAbsolute(pattern) && Names.qualifiers(pattern).isEmpty()
            ? Names.tail(pattern)
            : pattern;
    TclList.Builder names = new TclList.Builder();
    for (Variable variable : variables) {
      if (wanted.test(variable) && Glob.matches(glob, variable.name())) {
        names.add(variable.name());
      }
    }
    return names.toValue();
  }
}
