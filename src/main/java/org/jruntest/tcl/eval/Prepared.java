package org.jruntest.tcl.eval;

/**
 * What one call site evaluates in place of calling a builtin. It substitutes the arguments itself,
 * and may give a {@link Flow} marker.
 */
public abstract class Prepared extends Node {
  /** Whether it runs scripts, which must then find the call on the stack. */
  final boolean encloses;

  protected Prepared(boolean encloses) {
    this.encloses = encloses;
  }
}
