package org.jruntest.tcl.eval;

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
        return global;
      }
    }
    if (variable == null && create && owner != null) {
      variable = new Variable(tail, owner.variables, null);
      owner.variables.put(tail, variable);
    }
    context = from;
    found = variable;
    return variable;
  }
}
