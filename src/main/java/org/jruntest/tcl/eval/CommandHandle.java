package org.jruntest.tcl.eval;

/** A handle for a command. It is looked up at each use, since scripts rename and wrap commands. */
public interface CommandHandle {
  String text();
}
