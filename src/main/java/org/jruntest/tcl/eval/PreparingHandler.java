package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/** A handler that can do part of its work once, for a call site that runs again and again. */
public interface PreparingHandler extends Handler {
  /** Null leaves the site's calls to {@link #run}. The count of arguments has been checked. */
  @Nullable Prepared prepare(Operands operands);
}
