package org.jruntest.tcl.eval;

/** Unwinds the interpreter for {@code exit}. No script can catch it; the embedder must. */
public final class ExitRequest extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int status;

  public ExitRequest(int status) {
    super("exit " + status, null, false, false);
    this.status = status;
  }

  public int status() {
    return status;
  }
}
