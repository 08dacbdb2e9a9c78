package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.StateWatcher;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The storage of a scalar, an array or an array's element; or a link to another variable. */
public final class Variable {
  private final String name;

  /** The namespace's or array's table that holds this; null for a local. */
  private final @Nullable NameTable<Variable> home;

  /** The array of which this is an element. */
  final @Nullable Variable array;

  @Nullable Value value;
  @Nullable NameTable<Variable> elements;
  @Nullable Variable link;

  /** Newest first. The list is replaced, never changed, so that it can be walked while they run. */
  @Nullable List<VariableTrace> traces;

  boolean tracing;

  /** Whether {@code variable} declared it, which keeps it in its namespace without a value. */
  boolean declared;

  /** Whether it has left its table: no name reaches it any more, though a link still may. */
  boolean detached;

  private int linksToThis;

  /** Where a watcher finds it; null for an element, and for most locals. */
  @Nullable Scope scope;

  /** Whether it is {@code env}, whose elements a watcher knows as the environment's variables. */
  boolean isEnvironment;

  private @Nullable Thing thing;

  /** What a watcher last heard of it, and when. It need not hear the same again. */
  private Access lastNoted = Access.TEST;

  private int stretch;

  Variable(String name, @Nullable NameTable<Variable> home, @Nullable Variable array) {
    this.name = name;
    this.home = home;
    this.array = array;
  }

  public String name() {
    return name;
  }

  /** The name by which any script reaches a namespace's variable, or an element of one. */
  public String fullName() {
    if (array != null) {
      return array.fullName() + "(" + name + ")";
    }
    return scope == null || isLocal()
        ? name
        : (scope.name().equals("::") ? "" : scope.name()) + "::" + name;
  }

  /** The scalar's value, without running traces. */
  public @Nullable Value value() {
    return value;
  }

  public boolean isDefined() {
    return value != null || elements != null;
  }

  public boolean isArray() {
    return elements != null;
  }

  public boolean isElement() {
    return array != null;
  }

  public boolean isLink() {
    return link != null;
  }

  /** Whether {@code info vars} lists it. */
  public boolean isVisible() {
    return isDefined() || declared || link != null;
  }

  boolean isLocal() {
    return array != null ? array.isLocal() : home == null;
  }

  /** The variable at the end of any links. */
  Variable target() {
    Variable target = this;
    while (target.link != null) {
      target = target.link;
    }
    return target;
  }

  /** The elements that have a value, in Tcl's order; none if this is no array. */
  public List<Variable> definedElements() {
    List<Variable> defined = new ArrayList<>();
    if (elements != null) {
      for (Variable element : elements.values()) {
        if (element.value != null) {
          defined.add(element);
        }
      }
    }
    return defined;
  }

  /** The array's table; a variable without a value becomes an empty array. */
  public NameTable<Variable> makeArray() {
    if (elements == null) {
      note(Access.WRITE);
      noteKeys(Access.RESHAPE);
      elements = new NameTable<>();
    }
    return elements;
  }

  Variable makeElement(String key) {
    NameTable<Variable> table = makeArray();
    Variable element = table.get(key);
    if (element == null) {
      element = new Variable(key, table, this);
      table.put(key, element);
    }
    return element;
  }

  public void declare() {
    note(declared || isDefined() ? Access.TEST : Access.CHANGE);
    declared = true;
  }

  public void markAsEnvironment() {
    isEnvironment = true;
  }

  Thing thing() {
    if (thing == null) {
      thing =
          array != null
              ? array.thing().element(name)
              : new Thing(Thing.Kind.VARIABLE, scope == null ? "#" : scope.name(), name);
    }
    return thing;
  }

  @Nullable StateWatcher watcherOf(Access access) {
    Variable whole = array == null ? this : array;
    Scope place = whole.scope;
    return place == null || whole.isEnvironment ? null : place.watching().watcherOf(access);
  }

  /** Tells any watcher of an access that is about to happen. */
  public void note(Access access) {
    if (scope != null || array != null) {
      report(access);
    }
  }

  private void report(Access access) {
    if (array != null && array.isEnvironment) {
      array.noteElement(name, access);
      return;
    }
    Scope place = array == null ? scope : array.scope;
    StateWatcher watcher =
        place == null || isEnvironment ? null : place.watching().watcherOf(access);
    if (place != null
        && watcher != null
        && (stretch != place.watching().stretch || !lastNoted.covers(access))) {
      watcher.note(thing(), access);
      stretch = place.watching().stretch;
      lastNoted = access;
    }
  }

  /** As {@link #note}, for an element of this array that has no storage. */
  void noteElement(String key, Access access) {
    if (isEnvironment && scope != null && access != Access.WRITE && access != Access.INSERT) {
      // The array's trace reports new values, but does not run for these accesses.
      scope
          .watching()
          .note(
              Thing.Kind.ENVIRONMENT,
              "",
              key,
              access == Access.REMOVE ? Access.WRITE : Access.READ);
    }
    StateWatcher watcher = watcherOf(access);
    if (watcher != null) {
      watcher.note(thing().element(key), access);
    }
  }

  /** As {@link #note}, for the set of this array's keys. */
  public void noteKeys(Access access) {
    StateWatcher watcher = watcherOf(access);
    if (watcher != null) {
      watcher.note(thing().keys(), access);
    }
  }

  void noteWrite() {
    if (array != null && value == null) {
      array.noteKeys(Access.RESHAPE);
      note(Access.INSERT);
    } else {
      note(Access.WRITE);
    }
  }

  void noteRemoval() {
    if (elements != null) {
      noteKeys(Access.WRITE);
    } else if (array != null) {
      array.noteKeys(Access.RESHAPE);
    }
    // No order depends on when a scalar went, and such churn is common.
    note(array == null && value != null ? Access.WRITE : Access.REMOVE);
  }

  /** As {@link #target}, for an access that a watcher is to hear of. */
  Variable follow() {
    Variable target = this;
    while (target.link != null) {
      target.note(Access.READ);
      target = target.link;
    }
    return target;
  }

  public List<VariableTrace> traces() {
    return traces == null ? List.of() : traces;
  }

  public void addTrace(VariableTrace trace) {
    note(Access.CHANGE);
    List<VariableTrace> more = new ArrayList<>(traces());
    more.add(0, trace);
    traces = more;
  }

  public void removeTrace(VariableTrace trace) {
    note(Access.CHANGE);
    List<VariableTrace> fewer = new ArrayList<>(traces());
    fewer.remove(trace);
    traces = fewer.isEmpty() ? null : fewer;
    dropIfUnused();
  }

  void linkTo(Variable target) {
    note(link == target ? Access.READ : Access.CHANGE);
    target.linksToThis++;
    unlink();
    link = target;
  }

  void unlink() {
    Variable target = link;
    if (target != null) {
      link = null;
      target.linksToThis--;
      target.dropIfUnused();
    }
  }

  void dropIfUnused() {
    if (!isVisible() && traces == null && linksToThis == 0 && !tracing) {
      detach();
    }
  }

  void detach() {
    if (home != null && !detached) {
      home.remove(name, this);
      detached = true;
    }
  }
}
