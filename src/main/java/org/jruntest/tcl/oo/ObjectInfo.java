package org.jruntest.tcl.oo;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.value.Value;

/** {@code info object}. */
final class ObjectInfo {
  private final ObjectSystem system;

  ObjectInfo(ObjectSystem system) {
    this.system = system;
  }

  void fill(Ensemble table) {
    MemberInfo.fill(table, "objName", name -> system.require(name).members);
    table.add(
        "call",
        "objName methodName",
        (interp, args) -> {
          TclObject object = system.require(args.get(0));
          return MemberInfo.describeCall(object.members, object.type(), args.string(1));
        });
    table.add("class", "objName ?className?", (interp, args) -> classOf(args));
    table.add("isa", "category objName ?arg ...?", (interp, args) -> Value.of(isA(args)));
    table.add(
        "namespace",
        "objName",
        (interp, args) -> Value.of(system.require(args.get(0)).namespace.fullName()));
    table.add(
        "vars",
        "objName ?pattern?",
        (interp, args) ->
            MemberInfo.matching(
                system.require(args.get(0)).namespace.variables().stream()
                    .filter(variable -> variable.isDefined() || variable.isLink())
                    .map(Variable::name),
                args.string(1, "*")));
  }

  private Value classOf(Args args) {
    TclObject object = system.require(args.get(0));
    if (!args.has(1)) {
      return Value.of(object.type().object.name());
    }
    TclClass wanted = system.requireClass(args.get(1));
    return Value.of(
        object.type().inherits(wanted) || TclClass.anyInherits(object.members.mixins, wanted));
  }

  private boolean isA(Args args) {
    String category =
        Options.match(args.get(0), "category", "class", "metaclass", "mixin", "object", "typeof");
    boolean namesClass = category.equals("mixin") || category.equals("typeof");
    if (args.size() != (namesClass ? 3 : 2)) {
      throw args.wrongCount(category + (namesClass ? " objName className" : " objName"));
    }
    TclObject object = system.find(args.get(1));
    TclObject last = system.find(args.last());
    TclClass type = last == null ? null : last.asClass;
    if (object == null || type == null) {
      return object != null && category.equals("object");
    }
    return switch (category) {
      case "metaclass" -> type.inherits(system.classOfClasses);
      case "mixin" -> TclClass.anyInherits(object.members.mixins, type);
      case "typeof" -> object.type().inherits(type);
      default -> true;
    };
  }
}
