package org.jruntest.tcl.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Runs an interpreter's event handlers, and reports their failures once the event loop is idle. */
public final class BackgroundErrors {
  static final String DEFAULT_HANDLER = "::tcl::Bgerror";

  private final Interp interp;
  private final Deque<TclException> pending = new ArrayDeque<>();
  private Value handler = Value.of(DEFAULT_HANDLER);
  private @Nullable Consumer<Value> lastResort;

  private BackgroundErrors(Interp interp) {
    this.interp = interp;
  }

  public static BackgroundErrors of(Interp interp) {
    return interp.attachment(BackgroundErrors.class, BackgroundErrors::new);
  }

  /** The command prefix of {@code interp bgerror}. */
  public Value handler() {
    return handler;
  }

  public void setHandler(Value commandPrefix) {
    handler = commandPrefix;
  }

  /** Sets what gets the message, in place of standard error, if {@code bgerror} fails. */
  public void setLastResort(Consumer<Value> receiver) {
    lastResort = receiver;
  }

  /** Evaluates a script at the global level; false if it failed, which will be reported. */
  public boolean run(Value script, @Nullable String context) {
    try {
      interp.evalIn(interp.globals(), script);
      return true;
    } catch (TclException e) {
      report(context == null ? e : e.addContext(context));
      return false;
    }
  }

  /** Has the handler told of the failure. */
  public void report(TclException failure) {
    interp.recordError(failure);
    if (pending.isEmpty()) {
      EventLoop.of(interp).whenIdle(this::deliver);
    }
    pending.add(failure);
  }

  /** A handler that ends with {@code break} drops the remaining reports. */
  private void deliver() {
    while (!pending.isEmpty() && !interp.isClosed()) {
      TclException failure = pending.element();
      TclList call =
          handler.asList().appended(failure.result()).appended(failure.returnOptions().toValue());
      try {
        interp.evalIn(interp.globals(), call.toValue());
      } catch (TclException e) {
        if (e.code() == TclException.BREAK) {
          pending.clear();
        } else if (e.isError()) {
          complain("error in background error handler:\n" + e.errorInfo());
        }
      } finally {
        pending.poll();
      }
    }
  }

  /** The default handler: it calls {@code bgerror}, and prints the error if that fails. */
  static Value callBgerror(Interp interp, Args args) {
    TclDict options = args.get(1).asDict();
    int level = required(options, "-level").asInt();
    int finalCode = required(options, "-code").asInt();
    if (level == 0 && finalCode == TclException.OK) {
      return Value.EMPTY;
    }
    TclException failure =
        Flow.unexpected(new TclException(finalCode, level, args.get(0), options));
    interp.recordError(failure);
    try {
      interp.evalIn(interp.globals(), Value.list("bgerror", failure.result()));
    } catch (TclException e) {
      if (!e.isError()) {
        throw e;
      }
      of(interp).reportUnhandled(failure, e);
    }
    return Value.EMPTY;
  }

  private void reportUnhandled(TclException failure, TclException inBgerror) {
    if (lastResort != null) {
      interp.recordError(failure);
      lastResort.accept(failure.result());
    } else if (interp.globalNamespace().command("bgerror") == null) {
      complain(failure.errorInfo());
    } else {
      complain(
          "bgerror failed to handle background error.\n    Original error: "
              + failure.result()
              + "\n    Error in bgerror: "
              + inBgerror.result());
    }
  }

  private static Value required(TclDict options, String key) {
    Value value = options.get(key);
    if (value == null) {
      throw TclException.error(
          "missing return option \"" + key + "\"", "TCL", "ARGUMENT", "MISSING");
    }
    return value;
  }

  private void complain(String message) {
    Channel stderr = ChannelTable.of(interp).standard(StandardStream.STDERR);
    try {
      if (stderr != null) {
        stderr.output().writeLine(message);
        stderr.output().flush();
      }
    } catch (PosixException ignored) {
      // There is no other place to say it.
    }
  }
}
