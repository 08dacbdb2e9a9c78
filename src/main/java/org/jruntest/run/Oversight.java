package org.jruntest.run;

import java.util.List;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.tcl.eval.Interp;

/** What follows or narrows a run, besides DejaGnu's own machinery. Any thread may call it. */
interface Oversight extends Listener {
  Oversight NONE = new Oversight() {};

  /** Takes each event that counts as soon as it happens, and so perhaps not in serial order. */
  @Override
  default void on(Event event) {}

  /** A listener that passes the events of a serial run to the given one, and to this. */
  default Listener watching(Listener listener) {
    return listener;
  }

  /** Prepares an interpreter that has started up, before it works out the variants. */
  default void prepare(Interp interp) {}

  /** The scripts of the interpreter's current variant and pass. */
  default List<Script> scripts(Interp interp) {
    return new Discovery(interp).scripts();
  }
}
