package org.jruntest.tcl.core;

import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A trace that calls a script, with words that describe the event appended. */
abstract class ScriptTrace {
  private final List<String> operations;
  private final Value script;

  ScriptTrace(List<String> operations, Value script) {
    this.operations = operations;
    this.script = script;
  }

  final List<String> operations() {
    return operations;
  }

  final Value script() {
    return script;
  }

  final boolean sameAs(ScriptTrace other) {
    return getClass() == other.getClass()
        && operations.equals(other.operations)
        && script.is(other.script.toString());
  }

  final void fire(Interp interp, String operation, Object... words) {
    if (operations.contains(operation) && !script.isEmpty() && !interp.isClosed()) {
      interp.eval(script + " " + Value.list(words));
    }
  }

  /** A trace on a variable; the old form of the command names operations by their initials. */
  static final class OnVariable extends ScriptTrace implements VariableTrace {
    private final boolean initials;

    OnVariable(List<String> operations, Value script, boolean initials) {
      super(operations, script);
      this.initials = initials;
    }

    @Override
    public void notice(Interp interp, Operation operation, String name, @Nullable String key) {
      String word = operation.name().toLowerCase(Locale.ROOT);
      fire(interp, word, name, key == null ? "" : key, initials ? word.substring(0, 1) : word);
    }
  }

  /** A trace on a command's name. */
  static final class OnName extends ScriptTrace implements CommandTrace {
    OnName(List<String> operations, Value script) {
      super(operations, script);
    }

    @Override
    public void renamed(Interp interp, String oldName, String newName) {
      String operation = newName.isEmpty() ? "delete" : "rename";
      fire(interp, operation, oldName, newName, operation);
    }
  }

  /** A trace on a command's calls, or with the suffix "step" on the calls inside it. */
  static final class OnExecution extends ScriptTrace implements CommandTrace {
    private final String suffix;
    private final @Nullable CommandTrace stepper;

    OnExecution(List<String> operations, Value script, String suffix) {
      super(operations, script);
      this.suffix = suffix;
      boolean steps = operations.contains("enterstep") || operations.contains("leavestep");
      this.stepper = steps && suffix.isEmpty() ? new OnExecution(operations, script, "step") : null;
    }

    @Override
    public void entering(Interp interp, Value call) {
      fire(interp, "enter" + suffix, call, "enter" + suffix);
    }

    @Override
    public void left(Interp interp, Value call, int code, Value result) {
      fire(interp, "leave" + suffix, call, code, result, "leave" + suffix);
    }

    @Override
    public @Nullable CommandTrace stepper() {
      return stepper;
    }
  }
}
