package org.jruntest.tcl.eval;

import java.util.Objects;

/** The condition of a loop, which is compiled once it is hot. */
public final class Condition {
  private Node node;
  private long tests;

  public Condition(Node node) {
    this.node = node;
  }

  public boolean test(Interp interp) {
    if (++tests == interp.compileAfter) {
      node = Objects.requireNonNullElse(Code.compile(node::compile), node);
    }
    return node.eval(interp).asBoolean();
  }
}
