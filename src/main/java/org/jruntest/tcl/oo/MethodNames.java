package org.jruntest.tcl.oo;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lists the methods that can be called on an object. */
final class MethodNames {
  private final Map<String, Boolean> exported = new TreeMap<>();
  private final Set<String> implemented = new HashSet<>();
  private final Set<TclClass> visited = new HashSet<>();

  private MethodNames() {}

  static List<String> of(TclObject object, boolean withPrivate) {
    MethodNames names = new MethodNames();
    names.add(object.members);
    object.members.mixins.forEach(names::visit);
    names.visit(object.type());
    return names.sorted(withPrivate);
  }

  static List<String> ofInstances(TclClass type, boolean withPrivate) {
    MethodNames names = new MethodNames();
    names.visit(type);
    return names.sorted(withPrivate);
  }

  private void visit(TclClass type) {
    if (visited.add(type)) {
      type.members.mixins.forEach(this::visit);
      add(type.members);
      type.superclasses.forEach(this::visit);
    }
  }

  private void add(Members members) {
    for (Method method : members.methods.values()) {
      exported.putIfAbsent(method.name(), method.exported());
      if (method.body() != null) {
        implemented.add(method.name());
      }
    }
  }

  private List<String> sorted(boolean withPrivate) {
    return exported.entrySet().stream()
        .filter(entry -> withPrivate || entry.getValue())
        .map(Map.Entry::getKey)
        .filter(implemented::contains)
        .toList();
  }
}
