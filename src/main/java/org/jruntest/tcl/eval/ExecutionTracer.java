package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Calls commands on the slow path, where something watches them. */
final class ExecutionTracer {
  private static final int CALL_SHOWN = 55;

  private final Interp interp;

  /** What is told of every command, outermost first. */
  private final List<CommandTrace> steppers = new ArrayList<>();

  private boolean stepping;

  ExecutionTracer(Interp interp) {
    this.interp = interp;
  }

  boolean addStepper(CommandTrace stepper) {
    interp.watched = true;
    interp.commandsChanged();
    return !steppers.contains(stepper) && steppers.add(stepper);
  }

  void removeStepper(CommandTrace stepper) {
    steppers.remove(stepper);
    interp.watched = !steppers.isEmpty();
  }

  Value call(CommandEntry entry, Value[] words) {
    Value call = TclList.of(words).toValue();
    List<CommandTrace> active = stepping ? List.of() : List.copyOf(steppers);
    tellSteppers(active, stepper -> stepper.entering(interp, call));
    tellTraces(entry, false, "enter", call, trace -> trace.entering(interp, call));
    if (entry.isDeleted()) {
      return interp.invoke(words);
    }
    Value result;
    try {
      result = runWithSteppers(entry, words);
    } catch (TclException e) {
      leave(entry, active, call, e.code(), e.result());
      throw e;
    }
    leave(entry, active, call, TclException.OK, result);
    return result;
  }

  private Value runWithSteppers(CommandEntry entry, Value[] words) {
    List<CommandTrace> added = new ArrayList<>();
    for (CommandTrace trace : entry.tracing ? List.<CommandTrace>of() : entry.traces()) {
      CommandTrace stepper = trace.stepper();
      if (stepper != null && addStepper(stepper)) {
        added.add(stepper);
      }
    }
    try {
      return Flow.settle(interp, entry.command.call(interp, words));
    } finally {
      added.forEach(this::removeStepper);
    }
  }

  private void leave(
      CommandEntry entry, List<CommandTrace> active, Value call, int code, Value result) {
    Consumer<CommandTrace> tell = trace -> trace.left(interp, call, code, result);
    tellTraces(entry, true, "leave", call, tell);
    tellSteppers(reversed(active), tell);
  }

  private void tellSteppers(List<CommandTrace> active, Consumer<CommandTrace> tell) {
    boolean wasStepping = stepping;
    stepping = true;
    try {
      for (CommandTrace stepper : active) {
        if (steppers.contains(stepper)) {
          tell.accept(stepper);
        }
      }
    } finally {
      stepping = wasStepping;
    }
  }

  private void tellTraces(
      CommandEntry entry,
      boolean oldestFirst,
      String kind,
      Value call,
      Consumer<CommandTrace> tell) {
    if (entry.tracing) {
      return;
    }
    entry.tracing = true;
    try {
      for (CommandTrace trace : oldestFirst ? reversed(entry.traces()) : entry.traces()) {
        if (entry.traces().contains(trace)) {
          tell.accept(trace);
        }
      }
    } catch (TclException e) {
      e.addContext(
          kind + " trace on \"" + ErrorTrace.abbreviate(call.toString(), CALL_SHOWN) + "\"");
      throw e;
    } finally {
      entry.tracing = false;
    }
  }

  private static List<CommandTrace> reversed(List<CommandTrace> traces) {
    List<CommandTrace> copy = new ArrayList<>(traces);
    Collections.reverse(copy);
    return copy;
  }
}
