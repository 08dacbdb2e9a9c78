package org.jruntest.tcl.eval;

import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Runs the traces of variables. */
final class VariableTraces {
  private VariableTraces() {}

  /** Runs the array's traces and then the variable's own, unless the access comes from one. */
  static void fire(
      Frame frame,
      VariableRef ref,
      @Nullable Variable array,
      Variable variable,
      VariableTrace.Operation operation) {
    if (variable.tracing) {
      return;
    }
    variable.tracing = true;
    try {
      if (array != null && !array.tracing) {
        fireCurrent(frame, ref, array, operation);
      }
      fireCurrent(frame, ref, variable, operation);
    } catch (TclException e) {
      throw failure(e, ref, operation);
    } finally {
      variable.tracing = false;
    }
  }

  private static void fireCurrent(
      Frame frame, VariableRef ref, Variable owner, VariableTrace.Operation operation) {
    for (VariableTrace trace : owner.traces()) {
      if (owner.traces().contains(trace)) {
        trace.notice(frame.interp(), operation, ref.name.text, ref.key);
      }
    }
  }

  private static TclException failure(
      TclException e, VariableRef ref, VariableTrace.Operation operation) {
    String kind = operation.name().toLowerCase(Locale.ROOT);
    String verb =
        switch (operation) {
          case WRITE -> "set";
          case ARRAY -> "trace array";
          default -> kind;
        };
    e.addContext(kind + " trace on \"" + ref + "\"");
    return e.reworded(
        "can't " + verb + " \"" + ref + "\": " + e.getMessage(),
        "TCL",
        operation.name(),
        "VARNAME");
  }

  /** Takes a variable's value, elements and traces away, and tells those traces. */
  static void destroy(Frame frame, VariableRef ref, @Nullable Variable array, Variable variable) {
    variable.noteRemoval();
    List<VariableTrace> traces = variable.traces();
    NameTable<Variable> elements = variable.elements;
    variable.value = null;
    variable.elements = null;
    variable.traces = null;
    variable.declared = false;
    if (array != null && !array.tracing) {
      fireUnset(frame, ref, array.traces());
    }
    fireUnset(frame, ref, traces);
    if (elements != null) {
      for (Variable element : elements.values()) {
        element.detached = true;
        destroy(frame, new VariableRef(ref.name, element.name()), null, element);
      }
    }
    variable.dropIfUnused();
  }

  private static void fireUnset(Frame frame, VariableRef ref, List<VariableTrace> traces) {
    for (int i = 0; i < traces.size(); i++) {
      try {
        traces.get(i).notice(frame.interp(), VariableTrace.Operation.UNSET, ref.name.text, ref.key);
      } catch (TclException ignored) {
        // Nothing can stop a variable from going.
      }
    }
  }
}
