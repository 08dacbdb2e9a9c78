package org.jruntest.tcl.eval;

import org.jruntest.tcl.state.Access;
import org.jspecify.annotations.Nullable;

/** The name of a scalar or a whole array. It remembers where it last found its variable. */
final class VariableName {
  final String text;
  private final boolean qualified;

  private @Nullable LocalLayout layout;
  private int slot;
  private @Nullable Namespace context;
  private @Nullable Variable found;

  VariableName(String text) {
    this.text = text;
    this.qualified = text.contains("::");
  }

  boolean isLocalIn(Frame frame) {
    return frame.layout != null && !qualified;
  }

  /** The variable, not following links. Creating one fails only if its namespace is missing. */
  @Nullable Variable lookUp(Frame frame, boolean create) {
    LocalLayout locals = frame.layout;
    if (locals == null || qualified) {
      return lookUpFrom(frame.namespace(), create, true);
    }
    if (locals != layout) {
      int index = locals.slotOf(text, create);
      if (index < 0) {
        return frame.unslotted(text, create);
      }
      layout = locals;
      slot = index;
    }
    return frame.slot(slot, text, create);
  }

  /** The variable of a namespace; a relative name may fall back on the global namespace. */
  @Nullable Variable lookUpFrom(Namespace from, boolean create, boolean orGlobal) {
    Variable known = found;
    if (context == from && known != null && !known.detached) {
      return known;
    }
    String tail = qualified ? Names.tail(text) : text;
    Namespace owner = qualified ? from.ownerOf(text) : from;
    Variable variable = owner == null ? null : owner.variables.get(tail);
    if (variable == null && orGlobal && !from.isGlobal()) {
      Namespace fallback = from.global().ownerOf(text);
      Variable global = fallback == null ? null : fallback.variables.get(tail);
      if (global != null) {
        noteIn(owner, tail, Access.TEST);
        return global;
      }
      noteIn(fallback, tail, Access.TEST);
    }
    if (variable == null && create && owner != null) {
      variable = owner.newVariable(tail);
    }
    context = from;
    found = variable;
    return variable;
  }

  /** Tells any watcher of an access to the variable, which has no storage. */
  void noteAbsent(Frame frame, Access access) {
    if (isLocalIn(frame)) {
      if (frame.scope != null) {
        frame.scope.note(text, access);
      }
    } else if (frame.interp().watching().watcherOf(access) != null) {
      noteIn(frame.namespace().ownerOf(text), Names.tail(text), access);
    }
  }

  private static void noteIn(@Nullable Namespace owner, String variable, Access access) {
    if (owner != null) {
      owner.scope.note(variable, access);
    }
  }
}
