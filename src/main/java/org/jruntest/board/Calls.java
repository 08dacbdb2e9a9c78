package org.jruntest.board;

import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.eval.CommandHandle;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Ways to call a command by name that the remote operations share. */
public final class Calls {
  private Calls() {}

  /** Calls the command with the leading arguments, and then those that are passed on. */
  public static Value call(Interp interp, String command, List<Value> passedOn, Object... leading) {
    TclList.Builder words = new TclList.Builder().add(command);
    for (Object argument : leading) {
      words.add(Value.from(argument));
    }
    return interp.evalWords(words.addAll(TclList.from(passedOn)).build());
  }

  public static Value call(
      Interp interp, CommandHandle command, List<Value> passedOn, Object... leading) {
    return call(interp, command.text(), passedOn, leading);
  }

  /** Calls a command whose failure does not matter; returns null if it failed. */
  public static @Nullable Value attempt(Interp interp, String command, Object... arguments) {
    try {
      return interp.call(command, arguments);
    } catch (TclException e) {
      return null;
    }
  }

  public static @Nullable Value attempt(Interp interp, CommandHandle command, Object... arguments) {
    return attempt(interp, command.text(), arguments);
  }

  /** The frame of whoever called the running procedure. */
  static Frame callerFrame(Interp interp) {
    return Objects.requireNonNull(interp.frame().caller());
  }
}
