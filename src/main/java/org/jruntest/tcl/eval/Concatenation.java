package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** A word of several parts. */
final class Concatenation extends Node {

  final Node[] parts;

  Concatenation(Node[] parts) {
    this.parts = parts;
  }

  @Override
  public Value eval(Interp interp) {
    if (parts.length == 2) {
      return Value.of(interp.joiner.join(parts[0].eval(interp), parts[1].eval(interp)));
    }
    Value[] values = new Value[parts.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = parts[i].eval(interp);
    }
    return Value.of(interp.joiner.join(values));
  }

  @Override
  public void compile(Code code) {
    if (parts.length == 2) {
      code.apply(
          (interp, first, second) -> Value.of(interp.joiner.join(first, second)),
          parts[0],
          parts[1]);
    } else {
      code.applyToAll((interp, values) -> Value.of(interp.joiner.join(values)), parts);
    }
  }
}
