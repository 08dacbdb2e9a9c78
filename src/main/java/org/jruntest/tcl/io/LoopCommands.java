package org.jruntest.tcl.io;

import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code vwait} and {@code update}, which run the event loop. */
final class LoopCommands {
  private LoopCommands() {}

  private static final class ChangeNotice implements VariableTrace {
    boolean changed;

    @Override
    public void notice(Interp interp, Operation operation, String name, @Nullable String key) {
      changed |= operation == Operation.WRITE || operation == Operation.UNSET;
    }
  }

  static Value vwait(Interp interp, Args args) {
    EventLoop loop = EventLoop.of(interp);
    Variable variable = interp.globals().storage(args.get(0), "trace");
    ChangeNotice notice = new ChangeNotice();
    variable.addTrace(notice);
    try {
      while (!notice.changed) {
        if (loop.isEmpty()) {
          throw TclException.error(
              "can't wait for variable \"" + args.get(0) + "\": would wait forever",
              "TCL",
              "EVENT",
              "NO_SOURCES");
        }
        loop.doOneEvent(Deadline.NEVER);
      }
    } finally {
      variable.removeTrace(notice);
    }
    return Value.EMPTY;
  }

  static Value update(Interp interp, Args args) {
    if (args.has(0)) {
      Options.match(args.get(0), "option", "idletasks");
    }
    EventLoop loop = EventLoop.of(interp);
    boolean busy = true;
    while (busy) {
      busy = args.has(0) ? loop.runIdleWork() : loop.doOneEvent(Deadline.afterMillis(0));
    }
    return Value.EMPTY;
  }
}
