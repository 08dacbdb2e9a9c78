package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** A word of several parts. */
final class Concatenation extends Node {
  private static final int USUAL_LENGTH = 64;

  final Node[] parts;

  Concatenation(Node[] parts) {
    this.parts = parts;
  }

  @Override
  public Value eval(Interp interp) {
    if (parts.length == 2) {
      String first = parts[0].eval(interp).toString();
      String second = parts[1].eval(interp).toString();
      Value.checkLength((long) first.length() + second.length());
      return Value.of(first.concat(second));
    }
    StringBuilder text = new StringBuilder(USUAL_LENGTH);
    for (Node part : parts) {
      String next = part.eval(interp).toString();
      Value.checkLength((long) text.length() + next.length());
      text.append(next);
    }
    return Value.of(text.toString());
  }
}
