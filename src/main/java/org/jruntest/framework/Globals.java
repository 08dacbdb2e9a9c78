package org.jruntest.framework;

import java.util.List;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/**
 * The framework's global variables. Suites read, write and trace them, so they are the only copy of
 * its state. One that a suite has unset counts as empty, zero or false.
 */
public final class Globals {
  private final Frame frame;

  public Globals(Interp interp) {
    this.frame = interp.globals();
  }

  public boolean has(String name) {
    return frame.exists(name);
  }

  public Value get(String name) {
    Value value = frame.find(name);
    return value == null ? Value.EMPTY : value;
  }

  public String text(String name) {
    return get(name).toString();
  }

  public List<String> list(String name) {
    return get(name).asList().toStrings();
  }

  public int number(String name) {
    Value value = get(name);
    return value.isEmpty() ? 0 : value.asInt();
  }

  public boolean isOn(String name) {
    Value value = get(name);
    return !value.isEmpty() && value.asBoolean();
  }

  public void set(String name, Object value) {
    frame.set(name, value);
  }

  public void setIfAbsent(String name, Object value) {
    if (!has(name)) {
      set(name, value);
    }
  }

  /** Sets each of the variables to 0. */
  public void zero(String... names) {
    for (String name : names) {
      set(name, Value.FALSE);
    }
  }

  public void unset(String name) {
    frame.unset(name);
  }
}
