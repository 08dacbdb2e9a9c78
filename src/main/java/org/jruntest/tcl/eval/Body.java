package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** The body of a control structure as a node, whose result may be a {@link Flow} marker. */
public final class Body extends Node {
  private final Value text;

  public Body(Value text) {
    this.text = text;
  }

  @Override
  public Value eval(Interp interp) {
    return interp.runBody(text);
  }

  @Override
  public void compile(Code code) {
    if (text.form() instanceof Script script && script.isPlain()) {
      script.compileRun(code);
    } else {
      code.call(this);
    }
  }
}
