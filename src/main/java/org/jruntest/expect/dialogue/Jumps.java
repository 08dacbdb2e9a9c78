package org.jruntest.expect.dialogue;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The completion codes that Expect adds to Tcl's, and the commands that raise them. */
public final class Jumps {
  static final int CONTINUE = -101;
  static final int CONTINUE_TIMER = -102;
  static final int INTER_RETURN = -103;

  private Jumps() {}

  public static Value expContinue(Args args) {
    if (args.size() > 1 || (args.has(0) && !args.get(0).is("-continue_timer"))) {
      throw TclException.error("usage: exp_continue [-continue_timer]\n");
    }
    throw TclException.withCode(args.has(0) ? CONTINUE_TIMER : CONTINUE, Value.EMPTY);
  }

  public static Value interReturn(Args args) {
    if (args.size() > 1) {
      throw args.wrongCount("?result?");
    }
    throw TclException.withCode(INTER_RETURN, args.has(0) ? args.last() : Value.EMPTY);
  }

  static boolean isContinue(TclException e) {
    return e.code() == CONTINUE || e.code() == CONTINUE_TIMER;
  }

  /**
   * Ends {@code interact} or {@code interpreter}: {@code return} gives the command's result, and
   * {@code inter_return} makes its caller return.
   */
  public static Value leaveDialogue(TclException e) {
    if (e.code() == TclException.RETURN) {
      return e.result();
    }
    throw e.code() == INTER_RETURN ? TclException.withCode(TclException.RETURN, e.result()) : e;
  }
}
