package org.jruntest.expect.dialogue;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The completion codes that Expect adds to Tcl's, and the commands that raise them. */
public final class Jumps {
  static final int CONTINUE = -101;
  static final int CONTINUE_TIMER = -102;
  static final int INTER_RETURN = -103;

  /** A {@code return} that takes effect once it has left the dialogue. */
  private static final class DeferredReturn extends TclException {
    private static final long serialVersionUID = 1L;

    final TclException completion;

    DeferredReturn(TclException completion) {
      super(INTER_RETURN, 0, completion.result(), TclDict.EMPTY);
      this.completion = completion;
    }
  }

  private Jumps() {}

  public static Value expContinue(Args args) {
    if (args.size() > 1 || (args.has(0) && !args.get(0).is("-continue_timer"))) {
      throw TclException.error("usage: exp_continue [-continue_timer]\n");
    }
    throw TclException.withCode(args.has(0) ? CONTINUE_TIMER : CONTINUE, Value.EMPTY);
  }

  /** {@code inter_return} takes the arguments of {@code return}. */
  public static Value interReturn(Interp interp, Args args) {
    try {
      return interp.evalWords(new TclList.Builder().add("::return").addAll(args.from(0)).build());
    } catch (TclException e) {
      if (e.code() != TclException.RETURN) {
        throw e;
      }
      throw new DeferredReturn(e);
    }
  }

  /** The failure, or an error with its result where {@code break} and its kin have no meaning. */
  public static TclException asError(TclException e) {
    return e.isError() ? e : TclException.error(e.result().toString());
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
    if (e instanceof DeferredReturn deferred) {
      throw deferred.completion;
    }
    throw e.code() == INTER_RETURN ? TclException.withCode(TclException.RETURN, e.result()) : e;
  }
}
