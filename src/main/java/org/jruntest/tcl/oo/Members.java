package org.jruntest.tcl.oo;

import java.util.List;
import java.util.function.Function;
import org.jruntest.tcl.eval.NameTable;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** What an object defines for itself, or a class for its instances. */
final class Members {
  final TclObject owner;
  final boolean ofClass;
  final NameTable<Method> methods = new NameTable<>();
  List<TclClass> mixins = List.of();
  List<String> filters = List.of();
  List<String> variables = List.of();

  Members(TclObject owner, boolean ofClass) {
    this.owner = owner;
    this.ofClass = ofClass;
  }

  String kind() {
    return ofClass ? "class" : "object";
  }

  boolean affectsCalls() {
    return methods.size() > 0 || !mixins.isEmpty() || !filters.isEmpty();
  }

  /** Adds a method, which is exported if its name starts with a lowercase letter. */
  void define(String name, MethodBody body) {
    put(name, !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z', body);
  }

  void defineCore(String name, boolean exported, Function<MethodCall, Value> action) {
    put(name, exported, new MethodBody.Core(name, action));
  }

  void put(String name, boolean exported, @Nullable MethodBody body) {
    methods.put(name, new Method(name, exported, this, body));
  }

  /** This also decides for a method of the name that is inherited. */
  void setExported(String name, boolean exported) {
    Method known = methods.get(name);
    put(name, exported, known == null ? null : known.body());
  }

  void setMixins(List<TclClass> classes) {
    for (TclClass old : mixins) {
      if (ofClass) {
        old.mixers.remove(owner);
      } else {
        old.releaseMixer(owner);
      }
    }
    mixins = List.copyOf(classes);
    for (TclClass mixin : mixins) {
      (ofClass ? mixin.mixers : mixin.instances).add(owner);
    }
  }

  void copyFrom(Members original) {
    for (Method method : original.methods.values()) {
      put(method.name(), method.exported(), method.body());
    }
    setMixins(original.mixins);
    filters = original.filters;
    variables = original.variables;
  }
}
