package org.jruntest.tcl.eval;

import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;

/** Where watched variables live: a namespace, or a procedure's frame while its loop is divided. */
record Scope(Watching watching, String name) {
  void note(String variable, Access access) {
    watching.note(Thing.Kind.VARIABLE, name, variable, access);
  }
}
