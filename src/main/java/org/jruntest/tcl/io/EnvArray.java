package org.jruntest.tcl.io;

import java.util.List;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Keeps an interpreter's {@code env} array and its {@link Environment} alike. */
public final class EnvArray implements VariableTrace {
  private static final String NAME = "env";

  private final Frame globals;
  private final Environment environment;
  private final Watching watching;

  private EnvArray(Interp interp) {
    globals = interp.globals();
    environment = Environment.of(interp);
    watching = interp.watching();
  }

  static void install(Interp interp) {
    EnvArray array = new EnvArray(interp);
    Variable variable = interp.globals().storage(Value.of(NAME), "set");
    variable.markAsEnvironment();
    variable.makeArray();
    array.refreshAll();
    interp.globals().trace(NAME, array);
  }

  /** Whether no script has removed the array, or added a trace to it. */
  public static boolean isIntact(Interp interp) {
    Variable variable = interp.globals().peek(Value.of(NAME));
    return variable != null
        && variable.traces().size() == 1
        && variable.traces().get(0) instanceof EnvArray;
  }

  /** Sets or removes a variable of the environment. */
  public static void put(Interp interp, String name, @Nullable String value) {
    if (value == null) {
      Environment.of(interp).unset(name);
      interp.globals().unset(NAME, name);
    } else {
      interp.globals().set(NAME, name, value);
    }
  }

  @Override
  public void notice(Interp interp, Operation operation, String name, @Nullable String key) {
    if (operation == Operation.ARRAY) {
      refreshAll();
    } else if (key == null) {
      return;
    } else if (operation == Operation.READ) {
      refresh(key);
      if (environment.get(key) == null) {
        throw TclException.error("no such variable");
      }
    } else {
      publish(key, operation == Operation.WRITE ? globals.find(NAME, key) : null);
    }
  }

  private void publish(String key, @Nullable Value value) {
    if (value == null) {
      environment.unset(key);
    } else {
      environment.set(key, value.toString());
    }
  }

  /** Java code or a related interpreter may have changed the variable. */
  private void refresh(String key) {
    String value = environment.get(key);
    try (Watching.Pause unused = watching.pause()) {
      if (value == null) {
        globals.unset(NAME, key);
      } else {
        globals.set(NAME, key, value);
      }
    }
  }

  private void refreshAll() {
    for (Variable element : globals.storage(Value.of(NAME), "read").definedElements()) {
      if (environment.get(element.name()) == null) {
        refresh(element.name());
      }
    }
    for (String key : List.copyOf(environment.variables().keySet())) {
      refresh(key);
    }
  }
}
