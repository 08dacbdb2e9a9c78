package org.jruntest.tcl.oo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code oo::Slot}, and its instances that hold the lists of a definition. */
final class Slots {
  private static final String DEFAULT_OPERATION = "--default-operation";

  private final ObjectSystem system;
  private final TclClass slotClass;

  private Slots(ObjectSystem system) {
    this.system = system;
    this.slotClass =
        Objects.requireNonNull(
            system.instantiate(system.classOfClasses, "::oo::Slot", null).asClass);
  }

  static void install(ObjectSystem system) {
    Slots slots = new Slots(system);
    defineOperations(slots.slotClass.members);
    for (boolean ofClass : List.of(true, false)) {
      slots.add(
          ofClass,
          "filter",
          members -> Value.from(members.filters),
          (members, names) -> members.filters = List.copyOf(names.toStrings()));
      replaceByDefault(
          slots.add(ofClass, "mixin", members -> TclClass.names(members.mixins), slots::setMixins));
      if (ofClass) {
        replaceByDefault(
            slots.add(
                true,
                "superclass",
                members -> TclClass.names(classOf(members).superclasses),
                slots::setSuperclasses));
      }
      slots.add(ofClass, "variable", members -> Value.from(members.variables), Slots::setVariables);
    }
  }

  private static void defineOperations(Members members) {
    for (String accessor : List.of("Get", "Set")) {
      members.defineCore(
          accessor,
          false,
          call -> {
            throw TclException.error("unimplemented");
          });
    }
    members.defineCore("-set", true, call -> set(call, call.arguments()));
    members.defineCore(
        "-append",
        true,
        call ->
            set(
                call,
                new TclList.Builder()
                    .addAll(call.object.send("Get", TclList.EMPTY).asList())
                    .addAll(call.arguments())
                    .build()));
    members.defineCore("-clear", true, call -> set(call, call.arguments(0, 0, "")));
    members.defineCore("unknown", false, Slots::unknown);
    members.put(DEFAULT_OPERATION, false, forwardTo("-append"));
    members.setExported("destroy", false);
  }

  private static MethodBody forwardTo(String operation) {
    return new MethodBody.Forward(Value.list("my", operation).asList());
  }

  private static void replaceByDefault(Members slot) {
    slot.put(DEFAULT_OPERATION, false, forwardTo("-set"));
  }

  private static Value set(MethodCall call, TclList elements) {
    return call.object.send("Set", TclList.of(elements.toValue()));
  }

  private static Value unknown(MethodCall call) {
    TclList arguments = call.arguments();
    return !arguments.isEmpty() && arguments.get(0).toString().startsWith("-")
        ? call.continueAt(call.index + 1, call.words, call.first)
        : call.object.send(DEFAULT_OPERATION, arguments);
  }

  private Members add(
      boolean ofClass,
      String name,
      Function<Members, Value> getter,
      BiConsumer<Members, TclList> setter) {
    Members slot =
        system.instantiate(
                slotClass,
                (ofClass ? Definition.FOR_CLASSES : Definition.FOR_OBJECTS) + "::" + name,
                null)
            .members;
    slot.defineCore(
        "Get",
        false,
        call -> {
          call.arguments(0, 0, "");
          return getter.apply(Definition.members(system.interp, ofClass));
        });
    slot.defineCore(
        "Set",
        false,
        call -> {
          Value elements = call.arguments(1, 1, name + "List").get(0);
          Members members = Definition.members(system.interp, ofClass);
          setter.accept(members, elements.asList());
          system.redefining(members.owner);
          return Value.EMPTY;
        });
    return slot;
  }

  private static TclClass classOf(Members members) {
    return Objects.requireNonNull(members.owner.asClass);
  }

  private void setMixins(Members members, TclList names) {
    List<TclClass> mixins = new ArrayList<>();
    for (Value name : names) {
      TclClass mixin = Definition.classNamed(system, name, "may only mix in classes");
      if (members.ofClass && mixin.inherits(classOf(members))) {
        throw Errors.of("may not mix a class into itself", "SELF_MIXIN");
      }
      mixins.add(mixin);
    }
    members.setMixins(mixins);
  }

  private void setSuperclasses(Members members, TclList names) {
    TclClass type = classOf(members);
    if (type == system.rootClass) {
      throw Errors.forbidden("may not modify the superclass of the root object");
    }
    List<TclClass> parents = new ArrayList<>();
    for (Value name : names) {
      TclClass parent = Definition.classNamed(system, name, "only a class can be a superclass");
      if (parents.contains(parent)) {
        throw Errors.of("class should only be a direct superclass once", "REPETITIOUS");
      } else if (parent.inherits(type)) {
        throw Errors.of("attempt to form circular dependency graph", "CIRCULARITY");
      }
      parents.add(parent);
    }
    if (parents.isEmpty()) {
      boolean isMetaclass = type != system.classOfClasses && type.inherits(system.classOfClasses);
      parents.add(isMetaclass ? system.classOfClasses : system.rootClass);
    }
    type.setSuperclasses(parents);
  }

  private static void setVariables(Members members, TclList names) {
    for (String name : names.toStrings()) {
      String fault =
          Names.isQualified(name)
              ? "contain namespace separators"
              : Names.elementStart(name) >= 0 ? "refer to an array element" : null;
      if (fault != null) {
        throw Errors.of(
            "invalid declared variable name \"" + name + "\": must not " + fault, "BAD_DECLVAR");
      }
    }
    members.variables = names.toStrings().stream().distinct().toList();
  }
}
