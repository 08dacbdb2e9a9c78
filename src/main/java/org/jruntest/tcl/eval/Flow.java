package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Results that stand for {@code break}, {@code continue} and a plain {@code return}, so that these
 * need no exception on their way through control structures.
 */
public final class Flow {
  public static final Value BREAK = Value.marker("break");
  public static final Value CONTINUE = Value.marker("continue");
  static final Value RETURN = Value.marker("return");

  private Flow() {}

  /** The marker for returning the value from the running procedure. */
  public static Value returning(Interp interp, Value result) {
    interp.returned = result;
    return RETURN;
  }

  /** The result itself, unless it is a marker: that is thrown as the exception it stands for. */
  public static Value settle(Interp interp, Value result) {
    if (result.isMarker()) {
      throw jump(interp, result);
    }
    return result;
  }

  /** The exception that a marker stands for; null for a plain result. */
  public static @Nullable TclException exceptionFor(Interp interp, Value result) {
    return result.isMarker() ? jump(interp, result) : null;
  }

  private static TclException jump(Interp interp, Value marker) {
    if (marker == RETURN) {
      return TclException.withCode(TclException.RETURN, interp.returned);
    }
    return TclException.withCode(
        marker == BREAK ? TclException.BREAK : TclException.CONTINUE, Value.EMPTY);
  }

  /** The error for a completion that nothing is there to receive; an error stays itself. */
  public static TclException unexpected(TclException e) {
    return switch (e.code()) {
      case TclException.ERROR -> e;
      case TclException.BREAK -> outsideLoop("break");
      case TclException.CONTINUE -> outsideLoop("continue");
      default ->
          TclException.error(
              "command returned bad code: " + e.code(), "TCL", "UNEXPECTED_RESULT_CODE", e.code());
    };
  }

  private static TclException outsideLoop(String command) {
    return TclException.error(
        "invoked \"" + command + "\" outside of a loop", "TCL", "RESULT", "UNEXPECTED");
  }
}
