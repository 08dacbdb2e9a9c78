package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/** A handler that can do part of its work once, for a call whose arguments are all literal. */
public interface PreparingHandler extends Handler {
  /**
   * What to evaluate in place of each such call; it may give a {@link Flow} marker. Null leaves the
   * call to {@link #run}.
   */
  @Nullable Node prepare(Args literals);
}
