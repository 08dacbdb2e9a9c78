package org.jruntest.tcl;

import org.jruntest.posix.ThreadStacks;
import org.jruntest.tcl.clock.ClockCommands;
import org.jruntest.tcl.core.CoreCommands;
import org.jruntest.tcl.data.DataCommands;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.expr.ExprCommands;
import org.jruntest.tcl.format.FormatCommands;
import org.jruntest.tcl.io.IoCommands;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.pattern.PatternCommands;

/** Makes interpreters that have all of Tcl's commands, and runs them with room for recursion. */
public final class Tcl {
  /** Address space only: pages are used as the stack grows. */
  private static final long STACK_BYTES = ThreadStacks.upTo(256L << 20);

  private Tcl() {}

  public static Interp newInterp() {
    return install(new Interp(null));
  }

  private static Interp install(Interp interp) {

    DataCommands.install(interp);
    ExprCommands.install(interp);
    FormatCommands.install(interp);
    ClockCommands.install(interp);
    PatternCommands.install(interp);
    IoCommands.install(interp);
    CoreCommands.install(interp, parent -> install(new Interp(parent)));
    TclOo.of(interp);
    return interp;
  }

  /** A thread, not yet started, whose stack is deep enough for an interpreter. */
  public static Thread newThread(String name, Runnable work) {
    return new Thread(null, work, name, STACK_BYTES);
  }
}
