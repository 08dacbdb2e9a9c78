package org.jruntest.tcl.eval;

import java.util.Locale;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A variable as a script names it: {@code name}, or {@code name(key)}. */
public final class VariableRef {
  final VariableName name;
  final @Nullable String key;

  VariableRef(VariableName name, @Nullable String key) {
    this.name = name;
    this.key = key;
  }

  static VariableRef of(Value word) {
    return word.form() instanceof VariableRef known ? known : parseAndKeep(word);
  }

  private static VariableRef parseAndKeep(Value word) {
    VariableRef ref = of(word.toString());
    word.cache(ref);
    return ref;
  }

  static VariableRef of(String text) {
    int open = Names.elementStart(text);
    return open < 0
        ? new VariableRef(new VariableName(text), null)
        : of(text.substring(0, open), text.substring(open + 1, text.length() - 1));
  }

  static VariableRef of(String array, String key) {
    return new VariableRef(new VariableName(array), key);
  }

  /** The value, or null if there is none. Traces run, and may fail. */
  private @Nullable Value find(Frame frame, Access access) {
    Value bare = key == null ? name.bare(frame) : null;
    return bare != null ? bare : findStored(frame, access);
  }

  /** The value, if reading it concerns no trace and no watcher. */
  @Nullable Value findUnobserved(Frame frame) {
    Value bare = key == null ? name.bare(frame) : null;
    Variable found =
        bare != null || frame.interp().watching().reads != null ? null : name.lookUp(frame, false);
    Variable variable = found == null ? null : found.target();
    if (variable != null && key != null) {
      variable =
          variable.elements == null || variable.traces != null ? null : variable.elements.get(key);
    }
    return variable == null || variable.traces != null ? bare : variable.value;
  }

  /** Whether the scalar, array or element exists, as {@code info exists} tells it. */
  public boolean exists(Frame frame) {
    if (findQuietly(frame, Access.TEST) != null) {
      return true;
    }
    Variable variable = key == null ? peek(frame) : null;
    return variable != null && variable.isDefined();
  }

  private @Nullable Value findStored(Frame frame, Access access) {
    Variable base = name.lookUp(frame, false);
    if (base == null) {
      name.noteAbsent(frame, access);
      return null;
    }
    base = base.follow();
    base.note(key == null ? access : Access.READ);
    if (key == null) {
      return base.traces == null ? base.value : readTraced(frame, null, base);
    } else if (base.elements == null) {
      return null;
    }
    Variable element = base.traces == null ? base.elements.get(key) : base.makeElement(key);
    if (element == null) {
      base.noteElement(key, access);
      return null;
    }
    element.note(access);
    return base.traces == null && element.traces == null
        ? element.value
        : readTraced(frame, base, element);
  }

  private @Nullable Value readTraced(Frame frame, @Nullable Variable array, Variable variable) {
    try {
      VariableTraces.fire(frame, this, array, variable, VariableTrace.Operation.READ);
      return variable.value;
    } finally {
      variable.dropIfUnused();
    }
  }

  Value get(Frame frame) {
    Value bare = key == null ? name.bare(frame) : null;
    return bare != null ? bare : getStored(frame);
  }

  private Value getStored(Frame frame) {
    Value value = findStored(frame, Access.READ);
    if (value == null) {
      throw missing(frame, "read");
    }
    return value;
  }

  /** The value, or null if there is none or a read trace fails. */
  @Nullable Value findQuietly(Frame frame) {
    return findQuietly(frame, Access.READ);
  }

  /** As above, for a caller that may only want to know whether there is a value. */
  @Nullable Value findQuietly(Frame frame, Access access) {
    try {
      return find(frame, access);
    } catch (TclException e) {
      return null;
    }
  }

  /** Makes this element's array if so far it only has traces, and tells whether it did. */
  boolean makeTracedArray(Frame frame) {
    Variable found = key == null ? null : name.lookUp(frame, false);
    Variable base = found == null ? null : found.target();
    if (base == null || base.traces == null || base.isDefined() || base.isElement()) {
      return false;
    }
    base.makeArray();
    return true;
  }

  /** Stores the value, and returns what the variable holds once its traces have run. */
  public Value set(Frame frame, Value value) {
    return key == null && name.setBare(frame, value) ? value : store(frame, value);
  }

  private Value store(Frame frame, Value value) {
    Variable base = base(frame, "set");
    Variable variable = key == null ? base : element(base, key, "set");
    if (variable.elements != null) {
      variable.note(Access.READ);
      throw failure("set", "variable is array", "WRITE", "VARNAME");
    } else if (variable.detached) {
      throw failure(
          "set",
          variable.isElement()
              ? "upvar refers to element in deleted array"
              : "upvar refers to variable in deleted namespace",
          "WRITE",
          "VARNAME");
    }
    variable.noteWrite();
    variable.value = value;
    if (base.traces == null && variable.traces == null) {
      return value;
    }
    VariableTraces.fire(
        frame, this, key == null ? null : base, variable, VariableTrace.Operation.WRITE);
    return variable.value == null ? Value.EMPTY : variable.value;
  }

  /** Removes the variable, and tells whether it had a value. */
  boolean unset(Frame frame) {
    Variable variable = peek(frame);
    if (variable == null) {
      noteAbsent(frame, Access.REMOVE);
      return false;
    }
    boolean wasDefined = variable.isDefined();
    VariableTraces.destroy(frame, this, key == null ? null : variable.array, variable);
    return wasDefined;
  }

  /** Tells any watcher of an access to the variable or element, which has no storage. */
  void noteAbsent(Frame frame, Access access) {
    Variable base = name.lookUp(frame, false);
    if (base == null) {
      name.noteAbsent(frame, key == null ? access : Access.READ);
    } else if (key != null) {
      base.target().noteElement(key, access);
    }
  }

  /** As {@link #peek}, and any watcher hears of the access. */
  @Nullable Variable peek(Frame frame, Access access) {
    Variable variable = peek(frame);
    if (variable == null) {
      noteAbsent(frame, access);
    } else {
      variable.note(access);
    }
    return variable;
  }

  /** The storage behind any links, without creating it or running traces. */
  @Nullable Variable peek(Frame frame) {
    Variable base = name.lookUp(frame, false);
    if (base == null || key == null) {
      return base == null ? null : base.follow();
    }
    base = base.follow();
    base.note(Access.READ);
    NameTable<Variable> elements = base.elements;
    return elements == null ? null : elements.get(key);
  }

  /**
   * The storage behind any links, made if need be; an error says that we could not {@code verb}.
   */
  Variable create(Frame frame, String verb) {
    Variable base = base(frame, verb);
    return key == null ? base : element(base, key, verb);
  }

  /** As {@link #create}, for a name that is relative to exactly this namespace. */
  Variable createIn(Namespace namespace, String verb) {
    Variable base = required(name.lookUpFrom(namespace, true, false), verb);
    return key == null ? base : element(base, key, verb);
  }

  private Variable base(Frame frame, String verb) {
    return required(name.lookUp(frame, true), verb);
  }

  private Variable required(@Nullable Variable base, String verb) {
    if (base == null) {
      throw failure(verb, "parent namespace doesn't exist", "LOOKUP", "VARNAME", name.text);
    }
    return base.follow();
  }

  private Variable element(Variable base, String elementKey, String verb) {
    if (base.isDefined()) {
      base.note(Access.READ);
    }
    if (base.value != null || base.isElement()) {
      throw failure(verb, "variable isn't array", "LOOKUP", "VARNAME", name.text);
    } else if (base.detached) {
      throw failure(
          verb, "upvar refers to variable in deleted namespace", "LOOKUP", "VARNAME", name.text);
    }
    return base.makeElement(elementKey);
  }

  /** The error that says why there is no value. */
  TclException missing(Frame frame, String verb) {
    Variable found = name.lookUp(frame, false);
    Variable base = found == null ? null : found.target();
    String operation = verb.toUpperCase(Locale.ROOT);
    if (base == null || !base.isDefined()) {
      return base == null || key != null
          ? failure(verb, "no such variable", "LOOKUP", "VARNAME", name.text)
          : failure(verb, "no such variable", operation, "VARNAME");
    } else if (key == null) {
      return failure(verb, "variable is array", operation, "VARNAME");
    } else if (base.isArray()) {
      return verb.equals("read")
          ? failure(verb, "no such element in array", operation, "VARNAME")
          : failure(verb, "no such element in array", "LOOKUP", "ELEMENT", key);
    }
    return failure(verb, "variable isn't array", "LOOKUP", "VARNAME", name.text);
  }

  private TclException failure(String verb, String reason, Object... errorCode) {
    TclList.Builder code = new TclList.Builder().add("TCL").addAll(Value.list(errorCode).asList());
    return TclException.error(
        Value.of("can't " + verb + " \"" + this + "\": " + reason), code.toValue());
  }

  @Override
  public String toString() {
    return key == null ? name.text : name.text + "(" + key + ")";
  }
}
