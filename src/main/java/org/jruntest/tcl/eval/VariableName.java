package org.jruntest.tcl.eval;

import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The name of a scalar or a whole array. It remembers where it last found its variable. */
final class VariableName {
  final String text;
  private final boolean qualified;

  @Nullable LocalLayout layout;
  int slot;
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
    if (!isLocalIn(frame)) {
      return lookUpFrom(frame.namespace(), create, true);
    }
    return frame.layout == layout || findSlot(frame, create)
        ? frame.slot(slot, text, create)
        : frame.unslotted(text, create);
  }

  /** The value of a local that has no storage; else null. */
  @Nullable Value bare(Frame frame) {
    return frame.layout == layout || findSlot(frame, false) ? frame.bare(slot) : null;
  }

  /** Sets a local that needs no storage, and tells whether it is one. */
  boolean setBare(Frame frame, Value value) {
    return (frame.layout == layout || findSlot(frame, true)) && frame.setBare(slot, value);
  }

  private boolean findSlot(Frame frame, boolean create) {
    LocalLayout locals = frame.layout;
    int index = locals == null || qualified ? -1 : locals.slotOf(text, create);
    if (index >= 0) {
      layout = locals;
      slot = index;
      frame.makeRoom(index);
    }
    return index >= 0;
  }

  /** The variable of a namespace; a relative name may fall back on the global namespace. */
  @Nullable Variable lookUpFrom(Namespace from, boolean create, boolean orGlobal) {
    Variable known = found;
    return context == from && known != null && !known.detached
        ? known
        : search(from, create, orGlobal);
  }

  private @Nullable Variable search(Namespace from, boolean create, boolean orGlobal) {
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
