package org.jruntest.tcl.eval;

/**
 * A handle for a variable. It is looked up at each use, since scripts unset and trace variables.
 */
public interface VariableHandle {
  String text();
}
