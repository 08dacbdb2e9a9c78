package org.jruntest.tcl.oo;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The methods of {@code oo::class}. */
final class Construction {
  private Construction() {}

  static void install(TclClass classOfClasses) {
    Members members = classOfClasses.members;
    members.defineCore("create", true, Construction::create);
    members.defineCore("new", true, call -> construct(call, null, null, 0));
    members.defineCore("createWithNamespace", false, Construction::createWithNamespace);
    classOfClasses.object.members.setExported("new", false);
    classOfClasses.setConstructor(
        new MethodBody.Core("oo::class constructor", Construction::defineClass));
  }

  private static Value defineClass(MethodCall call) {
    TclList script = call.arguments(0, 1, "?definitionScript?");
    return script.isEmpty()
        ? Value.EMPTY
        : call.interp()
            .invoke(Value.of("::oo::define"), Value.of(call.object.name()), script.get(0));
  }

  private static Value create(MethodCall call) {
    TclList names = call.arguments(1, Integer.MAX_VALUE, "objectName ?arg ...?");
    return construct(call, nonEmpty(names.get(0), "object"), null, 1);
  }

  private static Value createWithNamespace(MethodCall call) {
    TclList names = call.arguments(2, Integer.MAX_VALUE, "objectName namespaceName ?arg ...?");
    return construct(
        call, nonEmpty(names.get(0), "object"), nonEmpty(names.get(1), "namespace"), 2);
  }

  private static String nonEmpty(Value name, String noun) {
    if (name.isEmpty()) {
      throw Errors.of(noun + " name must not be empty", "EMPTY_NAME");
    }
    return name.toString();
  }

  private static Value construct(
      MethodCall call, @Nullable String name, @Nullable String namespaceName, int namesGiven) {
    TclClass type = call.object.asClass;
    if (type == null) {
      throw Errors.of(
          "object \"" + call.object.name() + "\" is not a class", "INSTANTIATE_NONCLASS");
    }
    TclObject object = call.object.system.instantiate(type, name, namespaceName);
    try {
      object.construct(call.words, call.first + namesGiven);
    } catch (TclException e) {
      object.destroy();
      throw e.isError() ? e : TclException.error(e.result().toString());
    }
    if (object.isDestroyed()) {
      throw Errors.of("object deleted in constructor", "STILLBORN");
    }
    return Value.of(object.name());
  }
}
