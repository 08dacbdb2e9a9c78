package org.jruntest.tcl.core;

import java.util.function.BiConsumer;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** How a script ended, held so that other scripts can run before it takes effect. */
record Outcome(Value result, @Nullable TclException exception) {
  /** Runs the body of the current command. An error is annotated, then recorded in errorInfo. */
  static Outcome of(Interp interp, Value body, BiConsumer<Interp, TclException> annotation) {
    try {
      Value result = interp.runBody(body);
      TclException jump = Flow.exceptionFor(interp, result);
      return new Outcome(jump == null ? result : jump.result(), jump);
    } catch (TclException e) {
      annotation.accept(interp, e);
      interp.recordError(e);
      return new Outcome(e.result(), e);
    }
  }

  int code() {
    return exception == null ? TclException.OK : exception.code();
  }

  private TclDict options() {
    return exception == null
        ? TclDict.EMPTY.with("-code", 0).with("-level", 0)
        : exception.returnOptions();
  }

  /** Stores the result in the first of the variables, and the options in the second. */
  void store(Frame frame, TclList variables) {
    if (!variables.isEmpty()) {
      frame.set(variables.get(0), result);
    }
    if (variables.size() > 1) {
      frame.set(variables.get(1), options().toValue());
    }
  }

  /** This outcome of a handler; an error of it keeps the options of the one that it replaces. */
  Outcome during(Outcome replaced) {
    if (exception != null && exception.isError()) {
      exception.addOption("-during", replaced.options().toValue());
    }
    return this;
  }

  /** Gives the result, or throws the exception. */
  Value resume() {
    if (exception != null) {
      throw exception;
    }
    return result;
  }
}
