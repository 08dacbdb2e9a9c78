package org.jruntest.tcl.oo;

import java.util.stream.Stream;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.value.Value;

/** {@code info class}. */
final class ClassInfo {
  private final ObjectSystem system;

  ClassInfo(ObjectSystem system) {
    this.system = system;
  }

  void fill(Ensemble table) {
    MemberInfo.fill(table, "className", name -> system.requireClass(name).members);
    table.add(
        "call",
        "className methodName",
        (interp, args) -> {
          TclClass type = named(args);
          return MemberInfo.describeCall(new Members(type.object, false), type, args.string(1));
        });
    table.add(
        "constructor",
        "className",
        (interp, args) -> {
          Method constructor = named(args).constructor;
          return constructor == null ? Value.EMPTY : scripted(constructor).definition();
        });
    table.add(
        "destructor",
        "className",
        (interp, args) -> {
          Method destructor = named(args).destructor;
          return destructor == null
              ? Value.EMPTY
              : Value.of(scripted(destructor).procedure().body());
        });
    table.add(
        "instances",
        "className ?pattern?",
        (interp, args) ->
            MemberInfo.matching(
                named(args).instances.stream().map(TclObject::name), args.string(1, "*")));
    table.add(
        "subclasses",
        "className ?pattern?",
        (interp, args) -> {
          TclClass type = named(args);
          return MemberInfo.matching(
              Stream.concat(type.subclasses.stream(), type.mixers.stream()).map(TclObject::name),
              args.string(1, "*"));
        });
    table.add(
        "superclasses", "className", (interp, args) -> TclClass.names(named(args).superclasses));
  }

  private TclClass named(Args args) {
    return system.requireClass(args.get(0));
  }

  private static MethodBody.Scripted scripted(Method method) {
    if (method.body() instanceof MethodBody.Scripted scripted) {
      return scripted;
    }
    throw Errors.of("definition not available for this kind of method", "METHOD_TYPE");
  }
}
