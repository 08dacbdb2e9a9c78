package org.jruntest.tcl.oo;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The subcommands that {@code info object} and {@code info class} have in common. */
final class MemberInfo {
  private MemberInfo() {}

  /** The lookup gives the members that the first argument, called the {@code subject}, names. */
  static void fill(Ensemble table, String subject, Function<Value, Members> lookup) {
    table.add("filters", subject, (interp, args) -> Value.from(lookup.apply(args.get(0)).filters));
    table.add(
        "mixins", subject, (interp, args) -> TclClass.names(lookup.apply(args.get(0)).mixins));
    table.add(
        "variables", subject, (interp, args) -> Value.from(lookup.apply(args.get(0)).variables));
    table.add(
        "methods",
        subject + " ?-option value ...?",
        (interp, args) -> methods(lookup.apply(args.get(0)), args.from(1)));
    String usage = subject + " methodName";
    table.add(
        "methodtype",
        usage,
        (interp, args) -> Value.of(body(lookup.apply(args.get(0)), args.get(1)).type()));
    table.add(
        "definition",
        usage,
        (interp, args) -> {
          if (body(lookup.apply(args.get(0)), args.get(1))
              instanceof MethodBody.Scripted scripted) {
            return scripted.definition();
          }
          throw Errors.lookup(
              "definition not available for this kind of method", "METHOD", args.get(1));
        });
    table.add(
        "forward",
        usage,
        (interp, args) -> {
          if (body(lookup.apply(args.get(0)), args.get(1)) instanceof MethodBody.Forward forward) {
            return forward.prefix().toValue();
          }
          throw Errors.lookup(
              "prefix argument list not available for this kind of method", "METHOD", args.get(1));
        });
  }

  private static MethodBody body(Members members, Value name) {
    Method method = members.methods.get(name.toString());
    MethodBody body = method == null ? null : method.body();
    if (body == null) {
      throw Errors.lookup("unknown method \"" + name + "\"", "METHOD", name);
    }
    return body;
  }

  private static Value methods(Members members, TclList options) {
    boolean inherited = false;
    String scope = "";
    for (Value word : options) {
      String option = Options.match(word, "option", "-all", "-localprivate", "-private");
      if (option.equals("-all")) {
        inherited = true;
      } else {
        scope = option;
      }
    }
    boolean withPrivate = !scope.isEmpty();
    if (inherited) {
      return Value.from(
          members.ofClass
              ? MethodNames.ofInstances(Objects.requireNonNull(members.owner.asClass), withPrivate)
              : MethodNames.of(members.owner, withPrivate));
    } else if (scope.equals("-localprivate")) {
      // Only extensions in C can make such methods.
      return Value.EMPTY;
    }
    return Value.from(
        members.methods.values().stream()
            .filter(method -> method.body() != null && (withPrivate || method.exported()))
            .map(Method::name)
            .toList());
  }

  /** The description of a public call on an instance of the class that has these members. */
  static Value describeCall(Members own, TclClass type, String method) {
    CallChain chain =
        ChainBuilder.build(
            own,
            type,
            new ChainBuilder.Request(method, CallChain.Kind.PUBLIC, own.owner.filtering));
    if (!chain.hasTarget()) {
      throw TclException.error("cannot construct any call chain");
    }
    return chain.describe();
  }

  static Value matching(Stream<String> names, String glob) {
    return Value.from(names.filter(name -> Glob.matches(glob, name)).toList());
  }
}
