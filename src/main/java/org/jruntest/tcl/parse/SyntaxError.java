package org.jruntest.tcl.parse;

import org.jruntest.tcl.value.TclException;

/** Text that is not Tcl. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int position;
  private final boolean incomplete;

  SyntaxError(String message, int position, boolean incomplete) {
    super(message, null, false, false);
    this.position = position;
    this.incomplete = incomplete;
  }

  /** The index of the offending character, or of the delimiter that is never closed. */
  public int position() {
    return position;
  }

  /** Whether more text could still make it valid. */
  public boolean isIncomplete() {
    return incomplete;
  }

  public TclException toTclError() {
    return TclException.error(String.valueOf(getMessage()));
  }
}
