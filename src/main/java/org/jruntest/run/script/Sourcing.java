package org.jruntest.run.script;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** Evaluates files at the global level, with the error stacks that DejaGnu shows for them. */
public final class Sourcing {
  private static final String COMMAND = "uplevel #0 source ";

  private Sourcing() {}

  /**
   * Returns the error that ended the file, or null: {@code break} and the like only end it early.
   *
   * @param outermostTail how the last command in the error's stack ends
   */
  public static @Nullable TclException attempt(Interp interp, String path, String outermostTail) {
    try {
      interp.eval(COMMAND + ListFormat.quote(ListFormat.quote(path)));
      return null;
    } catch (TclException e) {
      if (!e.isError()) {
        return null;
      }
      e.trace().addCommand("catch \"" + COMMAND + outermostTail);
      return e;
    }
  }
}
