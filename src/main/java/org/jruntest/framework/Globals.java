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

  public boolean has(Global name) {
    return has(name.text());
  }

  public Value get(String name) {
    Value value = frame.find(name);
    return value == null ? Value.EMPTY : value;
  }

  public Value get(Global name) {
    return get(name.text());
  }

  public String text(String name) {
    return get(name).toString();
  }

  public String text(Global name) {
    return text(name.text());
  }

  public List<String> list(String name) {
    return get(name).asList().toStrings();
  }

  public List<String> list(Global name) {
    return list(name.text());
  }

  public int number(String name) {
    Value value = get(name);
    return value.isEmpty() ? 0 : value.asInt();
  }

  public int number(Global name) {
    return number(name.text());
  }

  public boolean isOn(String name) {
    Value value = get(name);
    return !value.isEmpty() && value.asBoolean();
  }

  public boolean isOn(Global name) {
    return isOn(name.text());
  }

  public void set(String name, Object value) {
    frame.set(name, value);
  }

  public void set(Global name, Object value) {
    set(name.text(), value);
  }

  public void setIfAbsent(String name, Object value) {
    if (!has(name)) {
      set(name, value);
    }
  }

  public void setIfAbsent(Global name, Object value) {
    setIfAbsent(name.text(), value);
  }

  /** Sets each of the variables to 0. */
  public void zero(Global... names) {
    for (Global name : names) {
      set(name, Value.FALSE);
    }
  }

  public void unset(String name) {
    frame.unset(name);
  }

  public void unset(Global name) {
    unset(name.text());
  }
}
