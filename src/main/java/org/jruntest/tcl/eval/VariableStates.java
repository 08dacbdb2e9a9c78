package org.jruntest.tcl.eval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Reads and sets variables, elements and keys as the values of {@link Thing}s. No trace runs: a
 * variable that has one is opaque.
 */
public final class VariableStates {
  private static final char SCALAR = 's';
  private static final char LINK = 'l';
  private static final String ARRAY = "a";
  private static final String DECLARED = "d";
  private static final char KEYS = 'k';

  /** A value beyond these sizes is not worth a copy. */
  private static final int MOST_ELEMENTS = 1 << 18;

  private static final int MOST_CHARACTERS = 1 << 22;
  private static final String TOO_LARGE = Thing.OPAQUE + "large";

  /** The value of an element that only holds a place. */
  public static final String EMPTY = "s";

  private final Interp interp;

  /** The frames that count as state just now, by their scopes' names. */
  private final Map<String, Frame> frames = new HashMap<>();

  public VariableStates(Interp interp) {
    this.interp = interp;
  }

  /** Watches the locals of the frame and its callers, in place of any earlier ones. */
  public void watchFrames(Frame innermost) {
    frames.values().forEach(frame -> frame.watchAs(null));
    frames.clear();
    for (Frame frame = innermost; frame != null; frame = frame.caller()) {
      if (frame.procedure() != null) {
        Scope scope = new Scope(interp.watching(), "#" + frame.level());
        frame.watchAs(scope);
        frames.put(scope.name(), frame);
      }
    }
  }

  public void listLocals(Consumer<Thing> receiver) {
    frames.values().forEach(frame -> list(frame.locals(), receiver));
  }

  /** Gives the variables' things, with those of their elements and keys. */
  public void list(List<Variable> variables, Consumer<Thing> receiver) {
    for (Variable variable : variables) {
      if (!variable.isEnvironment) {
        receiver.accept(variable.thing());
        if (variable.isArray()) {
          variable.makeArray().values().forEach(element -> receiver.accept(element.thing()));
          receiver.accept(variable.thing().keys());
        }
      }
    }
  }

  public @Nullable String get(Thing thing) {
    Variable variable = find(thing, false);
    if (variable == null) {
      return null;
    } else if (thing.kind() == Thing.Kind.KEYS) {
      return variable.isArray() ? keysOf(variable) : null;
    } else if (variable.traces != null
        && !variable.traces.stream().allMatch(VariableTrace::isPassive)) {
      return Thing.OPAQUE + String.valueOf(variable.value);
    } else if (variable.link != null) {
      Thing target = variable.link.thing();
      return LINK + Value.list(target.kind(), target.owner(), target.name()).toString();
    } else if (variable.value != null) {
      return copyOf(variable.value);
    }
    return variable.isArray() ? ARRAY : variable.declared ? DECLARED : null;
  }

  private static String copyOf(Value value) {
    boolean large =
        value.form() instanceof TclList list
            ? list.size() > MOST_ELEMENTS
            : value.form() instanceof TclDict dict
                ? dict.size() > MOST_ELEMENTS
                : value.length() > MOST_CHARACTERS;
    try {
      return large ? TOO_LARGE : scalar(value);
    } catch (StackOverflowError | OutOfMemoryError e) {
      return TOO_LARGE;
    }
  }

  public static String scalar(Value value) {
    return SCALAR + value.toString();
  }

  /** The scalar that the state stands for; null if it is of another type. */
  public static @Nullable Value scalarOf(String state) {
    return state.charAt(0) == SCALAR ? Value.of(state.substring(1)) : null;
  }

  private static String keysOf(Variable array) {
    TclList.Builder keys = new TclList.Builder().add(Value.of(array.makeArray().bucketCount()));
    array.definedElements().forEach(element -> keys.add(element.name()));
    return KEYS + keys.toValue().toString();
  }

  /** Gives the thing a value that is not opaque. Tells whether its namespace or frame is there. */
  public boolean set(Thing thing, @Nullable String state) {
    Variable variable = find(thing, state != null && thing.kind() != Thing.Kind.KEYS);
    if (variable == null) {
      return state == null;
    } else if (thing.kind() == Thing.Kind.KEYS) {
      if (state != null && variable.isArray()) {
        TclList keys = Value.of(state.substring(1)).asList();
        variable.makeArray().arrange(keys.get(0).asInt(), keys.subList(1, keys.size()).toStrings());
      }
    } else if (state == null) {
      clear(variable);
      variable.dropIfUnused();
    } else {
      return assign(variable, state);
    }
    return true;
  }

  private boolean assign(Variable variable, String state) {
    if (variable.traces != null) {
      List<VariableTrace> kept = variable.traces.stream().filter(VariableTrace::isPassive).toList();
      variable.traces = kept.isEmpty() ? null : kept;
    }
    if (state.charAt(0) == SCALAR && variable.value != null) {
      variable.noteWrite();
    } else if (!(state.equals(ARRAY) && variable.isArray())) {
      if (!variable.isElement()) {
        clear(variable);
      }
      variable.noteWrite();
    }
    switch (state.charAt(0)) {
      case SCALAR -> variable.value = scalarOf(state);
      case LINK -> {
        List<String> name = Value.of(state.substring(1)).asList().toStrings();
        Variable target =
            find(new Thing(Thing.Kind.valueOf(name.get(0)), name.get(1), name.get(2)), true);
        if (target == null) {
          return false;
        }
        variable.linkTo(target);
      }
      default -> {
        if (state.equals(ARRAY)) {
          variable.makeArray();
        } else {
          variable.declared = true;
        }
      }
    }
    return true;
  }

  private static void clear(Variable variable) {
    variable.noteRemoval();
    variable.unlink();
    if (variable.elements != null) {
      for (Variable element : variable.elements.values()) {
        element.noteRemoval();
        element.value = null;
        element.detached = true;
      }
    }
    variable.value = null;
    variable.elements = null;
    variable.traces = null;
    variable.declared = false;
  }

  private @Nullable Variable find(Thing thing, boolean create) {
    if (thing.kind() == Thing.Kind.ELEMENT) {
      Variable array = find(thing.variable(), create);
      if (array == null || !(create || array.isArray())) {
        return null;
      } else if (!create) {
        return array.makeArray().get(thing.name());
      } else if (!array.isArray()) {
        assign(array, ARRAY);
      }
      return array.makeElement(thing.name());
    } else if (thing.isLocal()) {
      Frame frame = frames.get(thing.owner());
      return frame == null ? null : new VariableName(thing.name()).lookUp(frame, create);
    }
    Namespace owner = interp.globalNamespace().find(thing.owner());
    if (owner == null) {
      return null;
    }
    Variable variable = owner.variables.get(thing.name());
    return variable == null && create ? owner.newVariable(thing.name()) : variable;
  }
}
