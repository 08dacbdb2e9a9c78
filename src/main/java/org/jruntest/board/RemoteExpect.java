package org.jruntest.board;

import org.jruntest.framework.Globals;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * {@code remote_expect}: an {@code expect} on a board's connection, in the caller's frame. If it
 * fails, the caller's own case for a lost connection runs, so that a test records its failure.
 */
final class RemoteExpect {
  private static final Value EXPECT = Value.constant("expect");

  /** An indirect list of spawn ids that is always empty. */
  private static final String NO_SPAWN_IDS = "::jruntest::no_spawn_ids";

  private RemoteExpect() {}

  static void define(Interp interp) {
    interp.globals().set(NO_SPAWN_IDS, "");
    interp.defineProcedure("remote_expect", "board timeout args", RemoteExpect::remoteExpect);
  }

  private static Value remoteExpect(Interp interp, Args args) {
    Value body = args.size() == 3 ? args.get(2) : args.from(2).toValue();
    Value spawnId = Board.named(interp, args.string(0)).find("fileid");
    try {
      return interp.inFrame(
          Calls.callerFrame(interp), () -> expect(interp, spawnId, args.string(1), body));
    } catch (TclException e) {
      throw e.isError() ? e : passedToCaller(e);
    }
  }

  /** Makes an action's {@code return}, {@code break} or {@code continue} act on the caller. */
  private static TclException passedToCaller(TclException jump) {
    return jump.code() == TclException.RETURN
        ? new TclException(TclException.OK, 2, jump.result(), TclDict.EMPTY)
        : new TclException(jump.code(), 1, jump.result(), TclDict.EMPTY);
  }

  private static Value expect(Interp interp, @Nullable Value spawnId, String timeout, Value body) {
    if (new Globals(interp).isOn("remote_suppress_flag")) {
      return runFallback(interp, ExpectCases.parse(body).onLoss());
    }
    if (spawnId == null && !ExpectCases.parse(body).namesSpawnIds()) {
      String action = ExpectCases.parse(body).onSilence();
      return action == null ? Value.EMPTY : interp.eval(action);
    }
    String source = spawnId == null ? NO_SPAWN_IDS : spawnId.toString();
    try {
      return interp.evalWords(
          TclList.of(EXPECT, Value.of("\n-i " + source + " -timeout " + timeout + " " + body)));
    } catch (TclException e) {
      if (!e.isError()) {
        throw e;
      }
      interp.recordError(e);
      Messages.error(interp, e.errorInfo() + " " + e.errorCode() + " " + e.getMessage());
      return runFallback(interp, ExpectCases.parse(body).onLoss());
    }
  }

  private static Value runFallback(Interp interp, @Nullable String action) {
    if (action == null) {
      Messages.warning(interp, "remote_expect statement without a default case");
      return Value.EMPTY;
    }
    return interp.eval(action);
  }
}
