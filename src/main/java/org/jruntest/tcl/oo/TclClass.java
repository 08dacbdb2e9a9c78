package org.jruntest.tcl.oo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** What an object has because it is a class. */
final class TclClass {
  final TclObject object;
  final Members members;

  /** Also the objects that mix it in. */
  final Set<TclObject> instances = new LinkedHashSet<>();

  final Set<TclObject> subclasses = new LinkedHashSet<>();

  /** The classes that mix it in. */
  final Set<TclObject> mixers = new LinkedHashSet<>();

  /** For the instances that define nothing of their own. */
  final ChainCache chains = new ChainCache();

  List<TclClass> superclasses = List.of();
  @Nullable Method constructor;
  @Nullable Method destructor;

  /** Makes the object a class. */
  TclClass(TclObject object) {
    this.object = object;
    this.members = new Members(object, true);
    object.asClass = this;
  }

  static Value names(List<TclClass> classes) {
    return Value.from(classes.stream().map(type -> type.object.name()).toList());
  }

  /** Whether this is the other class, or has it among its superclasses or mixins at any depth. */
  boolean inherits(TclClass other) {
    return this == other || anyInherits(superclasses, other) || anyInherits(members.mixins, other);
  }

  static boolean anyInherits(List<TclClass> classes, TclClass other) {
    for (TclClass type : classes) {
      if (type.inherits(other)) {
        return true;
      }
    }
    return false;
  }

  void setSuperclasses(List<TclClass> classes) {
    superclasses.forEach(old -> old.subclasses.remove(object));
    superclasses = List.copyOf(classes);
    superclasses.forEach(parent -> parent.subclasses.add(object));
  }

  void setConstructor(@Nullable MethodBody body) {
    constructor = body == null ? null : new Method(Method.CONSTRUCTOR, true, members, body);
  }

  void setDestructor(@Nullable MethodBody body) {
    destructor = body == null ? null : new Method(Method.DESTRUCTOR, true, members, body);
  }

  void releaseMixer(TclObject mixer) {
    if (mixer.type() != this) {
      instances.remove(mixer);
    }
  }

  /** Destroys every object that depends on this class. */
  void destroyDependents() {
    for (Set<TclObject> dependents : List.of(mixers, subclasses, instances)) {
      List<TclObject> doomed = new ArrayList<>(dependents);
      Collections.reverse(doomed);
      doomed.forEach(TclObject::destroy);
    }
  }

  /** Takes the class off the lists of those that it inherits from. */
  void detach() {
    superclasses.forEach(parent -> parent.subclasses.remove(object));
    members.mixins.forEach(mixin -> mixin.mixers.remove(object));
  }
}
