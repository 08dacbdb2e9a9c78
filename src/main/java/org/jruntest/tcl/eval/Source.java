package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/**
 * The text of a script, and where it came from.
 *
 * @param file the file that holds the text, if that is known
 * @param firstLine the line of that file on which the text starts
 * @param topLevel whether it is a program's main script, whose errors name every enclosing command
 */
public record Source(String text, @Nullable String file, int firstLine, boolean topLevel) {
  public Source(String text) {
    this(text, null, 1, false);
  }
}
