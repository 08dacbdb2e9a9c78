package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One level of the call stack, and the variables seen from it. Names may be qualified, or name an
 * element as {@code array(key)}. A name given as a {@link Value} is looked up faster the next time.
 */
public final class Frame {
  private static final Object[] NO_SLOTS = {};

  private final Namespace namespace;
  private final @Nullable Frame caller;
  private final int level;
  final Value[] words;
  private final @Nullable Procedure procedure;

  final @Nullable LocalLayout layout;

  /** A local is its bare value, until something needs its storage: a link, a trace, elements. */
  private @Nullable Object[] slots;

  private boolean hasStorage;

  private @Nullable Map<String, Variable> unslotted;

  /** The command that takes this procedure's place when it returns. */
  Value @Nullable [] tailCall;

  /** Set while a watcher is to hear of the locals. */
  @Nullable Scope scope;

  private @Nullable FrameContext context;

  Frame(Namespace namespace, @Nullable Frame caller, Value[] words, @Nullable Procedure procedure) {
    this.namespace = namespace;
    this.caller = caller;
    this.level = caller == null ? 0 : caller.level + 1;
    this.words = words;
    this.procedure = procedure;
    this.layout = procedure == null ? null : procedure.layout;
    this.slots = layout == null ? NO_SLOTS : new Object[layout.size()];
  }

  Interp interp() {
    return namespace.interp();
  }

  public Namespace namespace() {
    return namespace;
  }

  /** The frame that {@code uplevel 1} names; null for the global frame. */
  public @Nullable Frame caller() {
    return caller;
  }

  public int level() {
    return level;
  }

  /** This frame or the caller of it that has the level; null if there is none. */
  public @Nullable Frame atLevel(int wanted) {
    Frame frame = this;
    while (frame != null && frame.level != wanted) {
      frame = frame.caller;
    }
    return frame;
  }

  /** The call that made this frame. */
  public TclList words() {
    return TclList.of(words);
  }

  /** The procedure whose locals this holds; null where variables are a namespace's. */
  public @Nullable Procedure procedure() {
    return procedure;
  }

  /** The method or the definition of an object that runs in this frame, if any does. */
  public @Nullable FrameContext context() {
    return context;
  }

  public void setContext(FrameContext newContext) {
    context = newContext;
  }

  public Value @Nullable [] tailCall() {
    return tailCall;
  }

  public void scheduleTailCall(Value @Nullable [] command) {
    tailCall = command;
  }

  public Value get(Value name) {
    return VariableRef.of(name).get(this);
  }

  public Value get(String name) {
    return interp().names.variable(name).get(this);
  }

  public Value get(VariableHandle name) {
    return get(name.text());
  }

  public Value get(String array, String key) {
    return interp().names.element(array, key).get(this);
  }

  /** The value, or null if the variable has none or cannot be read. */
  public @Nullable Value find(Value name) {
    return VariableRef.of(name).findQuietly(this);
  }

  public @Nullable Value find(String name) {
    return interp().names.variable(name).findQuietly(this);
  }

  public @Nullable Value find(VariableHandle name) {
    return find(name.text());
  }

  public @Nullable Value find(VariableHandle array, String key) {
    return find(array.text(), key);
  }

  public @Nullable Value find(String array, String key) {
    return interp().names.element(array, key).findQuietly(this);
  }

  /**
   * As {@link #find(Value)}, for a command that goes on to set the variable. That would make the
   * array of an element, so the array's read traces run even if it does not exist yet.
   */
  public @Nullable Value findToChange(Value name) {
    VariableRef ref = VariableRef.of(name);
    Value value = ref.findQuietly(this);
    return value == null && ref.makeTracedArray(this) ? ref.findQuietly(this) : value;
  }

  /** Stores the value, and returns what the variable holds once its traces have run. */
  public Value set(Value name, Value value) {
    return VariableRef.of(name).set(this, value);
  }

  /** Stores anything that {@link Value#from} converts. */
  public Value set(String name, Object value) {
    return interp().names.variable(name).set(this, Value.from(value));
  }

  public Value set(VariableHandle name, Object value) {
    return set(name.text(), value);
  }

  public Value set(VariableHandle array, String key, Object value) {
    return set(array.text(), key, value);
  }

  public Value set(String array, String key, Object value) {
    return interp().names.element(array, key).set(this, Value.from(value));
  }

  /** Whether the scalar, array or element exists, as {@code info exists} tells it. */
  public boolean exists(Value name) {
    return VariableRef.of(name).exists(this);
  }

  public boolean exists(String name) {
    return interp().names.variable(name).exists(this);
  }

  public boolean exists(VariableHandle name) {
    return exists(name.text());
  }

  public boolean exists(VariableHandle array, String key) {
    return exists(array.text(), key);
  }

  public boolean exists(String array, String key) {
    return interp().names.element(array, key).exists(this);
  }

  /** Removes the variable if it exists, and tells whether it did. */
  public boolean unset(String name) {
    return interp().names.variable(name).unset(this);
  }

  public boolean unset(VariableHandle name) {
    return unset(name.text());
  }

  public boolean unset(VariableHandle array, String key) {
    return unset(array.text(), key);
  }

  public boolean unset(String array, String key) {
    return interp().names.element(array, key).unset(this);
  }

  /** Removes the variable; it is an error if there is none. */
  public void unsetExisting(Value name) {
    VariableRef ref = VariableRef.of(name);
    ref.peek(this, Access.TEST);
    if (!ref.unset(this)) {
      throw ref.missing(this, "unset");
    }
  }

  /** The array's keys, in Tcl's order; none if it is no array. */
  public List<String> keys(String array) {
    return keys(Value.of(array));
  }

  public List<String> keys(Value array) {
    Variable variable = peekArray(array);
    List<String> keys = new ArrayList<>();
    if (variable != null) {
      variable.noteKeys(Access.READ);
    }
    for (Variable element : variable == null ? List.<Variable>of() : variable.definedElements()) {
      keys.add(element.name());
    }
    return keys;
  }

  /** The variable's storage, behind any links, if it has any. No trace runs. */
  public @Nullable Variable peek(Value name) {
    return VariableRef.of(name).peek(this, Access.READ);
  }

  /**
   * Tells any watcher that the running command, which has the given name, only adds to the
   * variable. Until the pause ends, it does not hear of the reading and writing that this takes.
   */
  public Watching.Pause adding(Value name, Access addition, String command) {
    Interp interp = interp();
    return interp.watching().reads != null && interp.stack.discardsResultOf(command)
        ? adding(name, addition)
        : Watching.NO_PAUSE;
  }

  /** As above, for Java code that makes no use of the sum. */
  public Watching.Pause adding(Value name, Access addition) {
    Watching watching = interp().watching();
    if (watching.reads == null) {
      return Watching.NO_PAUSE;
    }
    Variable variable;
    try {
      variable = storage(name, "set");
    } catch (TclException leftToTheCommand) {
      return Watching.NO_PAUSE;
    }
    Variable array = variable.array;
    if (variable.watcherOf(addition) == null
        || variable.traces != null
        || variable.isArray()
        || (array != null && array.traces != null)) {
      return Watching.NO_PAUSE;
    } else if (array != null && !variable.isDefined()) {
      array.noteKeys(Access.RESHAPE);
    }
    variable.note(addition);
    return watching.pause();
  }

  /** Tells any watcher that a script lists the locals whose names match. */
  public void noteListing(String glob) {
    if (scope != null) {
      scope.watching().listed(Thing.Kind.VARIABLE, scope.name(), glob);
    }
  }

  void watchAs(@Nullable Scope newScope) {
    scope = newScope;
    locals().forEach(variable -> variable.scope = newScope);
  }

  private Variable newLocal(String name) {
    hasStorage = true;
    Variable variable = new Variable(name, null, null);
    variable.scope = scope;
    return variable;
  }

  /** The array's storage, once its array traces have run; null if it is no array. */
  public @Nullable Variable peekArray(Value name) {
    VariableRef ref = VariableRef.of(name);
    Variable variable = ref.peek(this, Access.READ);
    if (variable != null && variable.traces != null && variable.value == null) {
      VariableTraces.fire(this, ref, null, variable, VariableTrace.Operation.ARRAY);
    }
    return variable != null && variable.isArray() ? variable : null;
  }

  /** The variable's storage, made if need be; an error says that we could not {@code verb} it. */
  public Variable storage(Value name, String verb) {
    return VariableRef.of(name).create(this, verb);
  }

  public void trace(String name, VariableTrace trace) {
    interp().names.variable(name).create(this, "trace").addTrace(trace);
  }

  /** Makes the name in this frame stand for the target, as {@code upvar} does. */
  public void link(Value name, Variable target) {
    link(VariableRef.of(name), target);
  }

  /** As {@link #link(Value, Variable)}, under the last part of a name that may be qualified. */
  public void linkByTail(Value name, Variable target) {
    VariableRef ref = VariableRef.of(name);
    link(ref.name.isLocalIn(this) ? ref : VariableRef.of(Names.tail(name.toString())), target);
  }

  private void link(VariableRef name, Variable target) {
    try {
      Variable variable = linkable(name, target);
      if (variable == target) {
        throw TclException.error("can't upvar from variable to itself", "TCL", "UPVAR", "SELF");
      } else if (variable.traces != null) {
        throw TclException.error(
            "variable \"" + name + "\" has traces: can't use for upvar", "TCL", "UPVAR", "TRACED");
      } else if (variable.isDefined()) {
        variable.note(Access.READ);
        throw TclException.error(
            "variable \"" + name + "\" already exists", "TCL", "UPVAR", "EXISTS");
      }
      variable.linkTo(target);
    } catch (TclException e) {
      target.dropIfUnused();
      throw e;
    }
  }

  private Variable linkable(VariableRef ref, Variable target) {
    boolean local = ref.name.isLocalIn(this);
    if (!local && target.isLocal()) {
      throw TclException.error(
          "bad variable name \""
              + ref
              + "\": can't create namespace variable that refers to procedure variable",
          "TCL",
          "UPVAR",
          "INVERTED");
    } else if (ref.key != null) {
      throw TclException.error(
          "bad variable name \""
              + ref
              + "\": can't create a scalar variable that looks like an array element",
          "TCL",
          "UPVAR",
          "LOCAL_ELEMENT");
    }
    Variable variable =
        local ? ref.name.lookUp(this, true) : ref.name.lookUpFrom(namespace, true, false);
    if (variable == null) {
      throw TclException.error(
          "can't create \"" + ref + "\": parent namespace doesn't exist",
          "TCL",
          "LOOKUP",
          "VARNAME",
          ref);
    }
    return variable;
  }

  /** A procedure's variables, links and unset ones included. */
  public List<Variable> locals() {
    List<Variable> locals = new ArrayList<>();
    for (int i = 0; i < slots.length; i++) {
      if (slots[i] != null) {
        locals.add(Objects.requireNonNull(slot(i, Objects.requireNonNull(layout).nameOf(i), true)));
      }
    }
    if (unslotted != null) {
      locals.addAll(unslotted.values());
    }
    return locals;
  }

  /** The slots, if they have that layout and may be changed without telling a watcher. */
  @Nullable Object[] slotsOf(LocalLayout wanted) {
    return layout == wanted && scope == null ? slots : NO_SLOTS;
  }

  void bind(int slot, Value value) {
    slots[slot] = value;
  }

  /** The local's value, if it has one and no storage. */
  @Nullable Value bare(int slot) {
    Object[] all = slots;
    return slot < all.length && all[slot] instanceof Value value ? value : null;
  }

  /** Stores the value if the local needs no storage, and tells whether it did. */
  boolean setBare(int slot, Value value) {
    Object[] all = slots;
    if (slot >= all.length || all[slot] instanceof Variable || scope != null) {
      return false;
    }
    all[slot] = value;
    return true;
  }

  void makeRoom(int slot) {
    if (slot >= slots.length) {
      slots = Arrays.copyOf(slots, slot + 8);
    }
  }

  @Nullable Variable slot(int slot, String name, boolean create) {
    Object held = slot < slots.length ? slots[slot] : null;
    if (held instanceof Variable variable) {
      return variable;
    } else if (held == null && !create) {
      return null;
    }
    Variable variable = newLocal(name);
    variable.value = (Value) held;
    makeRoom(slot);
    slots[slot] = variable;
    return variable;
  }

  @Nullable Variable unslotted(String name, boolean create) {
    Variable variable = unslotted == null ? null : unslotted.get(name);
    if (variable == null && create) {
      if (unslotted == null) {
        unslotted = new LinkedHashMap<>();
      }
      variable = newLocal(name);
      unslotted.put(name, variable);
    }
    return variable;
  }

  /** Ends the locals, once the frame has left the stack. */
  void release() {
    if (hasStorage) {
      releaseStorage();
    }
  }

  private void releaseStorage() {
    for (Object held : slots) {
      if (held instanceof Variable variable) {
        release(variable);
      }
    }
    if (unslotted != null) {
      for (Variable variable : unslotted.values()) {
        release(variable);
      }
    }
  }

  private void release(Variable variable) {
    if (variable.link != null) {
      variable.unlink();
    } else if (variable.traces != null || variable.elements != null) {
      VariableTraces.destroy(
          this, new VariableRef(new VariableName(variable.name()), null), null, variable);
    }
  }
}
