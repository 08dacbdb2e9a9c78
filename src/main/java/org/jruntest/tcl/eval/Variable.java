package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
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

  Variable(String name, @Nullable NameTable<Variable> home, @Nullable Variable array) {
    this.name = name;
    this.home = home;
    this.array = array;
  }

  public String name() {
    return name;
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
    declared = true;
  }

  public List<VariableTrace> traces() {
    return traces == null ? List.of() : traces;
  }

  public void addTrace(VariableTrace trace) {
    List<VariableTrace> more = new ArrayList<>(traces());
    more.add(0, trace);
    traces = more;
  }

  public void removeTrace(VariableTrace trace) {
    List<VariableTrace> fewer = new ArrayList<>(traces());
    fewer.remove(trace);
    traces = fewer.isEmpty() ? null : fewer;
    dropIfUnused();
  }

  void linkTo(Variable target) {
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
