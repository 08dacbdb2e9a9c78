package org.jruntest.tcl.oo;

import java.util.List;
import java.util.function.BiConsumer;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The commands of definition scripts that are not slots. */
final class DefinitionCommands {
  private DefinitionCommands() {}

  static void install(ObjectSystem system) {
    for (boolean ofClass : List.of(true, false)) {
      define(
          system,
          ofClass,
          "method",
          "name args body",
          (members, args) ->
              members.define(
                  args.string(0), MethodBody.Scripted.of(system.interp, args.get(1), args.get(2))));
      define(
          system,
          ofClass,
          "forward",
          "name cmdName ?arg ...?",
          (members, args) -> members.define(args.string(0), new MethodBody.Forward(args.from(1))));
      define(
          system,
          ofClass,
          "export",
          "name ?name ...?",
          (members, args) ->
              args.from(0).toStrings().forEach(name -> members.setExported(name, true)));
      define(
          system,
          ofClass,
          "unexport",
          "name ?name ...?",
          (members, args) ->
              args.from(0).toStrings().forEach(name -> members.setExported(name, false)));
      define(
          system,
          ofClass,
          "deletemethod",
          "name ?name ...?",
          (members, args) ->
              args.from(0)
                  .toStrings()
                  .forEach(name -> members.methods.remove(name, existing(members, name))));
      define(system, ofClass, "renamemethod", "oldName newName", DefinitionCommands::renameMethod);
    }
    define(
        system,
        true,
        "constructor",
        "arguments body",
        (members, args) ->
            Definition.subjectClass(system.interp)
                .setConstructor(unlessEmpty(system, args.get(0), args.get(1))));
    define(
        system,
        true,
        "destructor",
        "body",
        (members, args) ->
            Definition.subjectClass(system.interp)
                .setDestructor(unlessEmpty(system, Value.EMPTY, args.get(0))));
    define(
        system,
        false,
        "class",
        "className",
        (members, args) -> changeClass(members.owner, args.get(0)));
  }

  private static void define(
      ObjectSystem system,
      boolean ofClass,
      String name,
      String usage,
      BiConsumer<Members, Args> change) {
    system.define(
        (ofClass ? Definition.FOR_CLASSES : Definition.FOR_OBJECTS) + "::" + name,
        usage,
        (interp, args) -> {
          Members members = Definition.members(interp, ofClass);
          try {
            change.accept(members, args);
          } finally {
            system.redefining(members.owner);
          }
          return Value.EMPTY;
        });
  }

  private static @Nullable MethodBody unlessEmpty(ObjectSystem system, Value formals, Value body) {
    return body.isEmpty() ? null : MethodBody.Scripted.of(system.interp, formals, body);
  }

  private static Method existing(Members members, String name) {
    Method method = members.methods.get(name);
    if (method == null) {
      throw Errors.lookup("method " + name + " does not exist", "METHOD", name);
    }
    return method;
  }

  private static void renameMethod(Members members, Args args) {
    Method method = existing(members, args.string(0));
    String newName = args.string(1);
    if (newName.equals(method.name())) {
      throw Errors.of("cannot rename method to itself", "RENAME_TO_SELF");
    } else if (members.methods.get(newName) != null) {
      throw Errors.of("method called " + newName + " already exists", "RENAME_OVER");
    }
    members.put(newName, method.exported(), method.body());
    members.methods.remove(method.name(), method);
  }

  /** An object becomes a class, or stops being one, if its new class says so. */
  private static void changeClass(TclObject object, Value name) {
    ObjectSystem system = object.system;
    TclClass asClass = object.asClass;
    if (asClass == system.rootClass) {
      throw Errors.forbidden("may not modify the class of the root object class");
    } else if (asClass == system.classOfClasses) {
      throw Errors.forbidden("may not modify the class of the class of classes");
    }
    TclClass type = Definition.classNamed(system, name, "the class of an object must be a class");
    if (type == asClass) {
      throw Errors.forbidden("may not change classes into an instance of themselves");
    }
    object.setClass(type);
    boolean becomesClass = type.inherits(system.classOfClasses);
    if (asClass == null && becomesClass) {
      new TclClass(object).setSuperclasses(List.of(system.rootClass));
    } else if (asClass != null && !becomesClass) {
      object.members.setMixins(
          object.members.mixins.stream().filter(mixin -> mixin != asClass).toList());
      asClass.destroyDependents();
      asClass.detach();
      object.asClass = null;
    }
  }
}
