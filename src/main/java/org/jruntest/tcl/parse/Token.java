package org.jruntest.tcl.parse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One piece of a word. */
public sealed interface Token {
  /** Literal text, with its backslashes already substituted. */
  record Text(String text) implements Token {}

  /** {@code $name}, or {@code $name(index)}. */
  record VariableRead(String name, @Nullable List<Token> index) implements Token {}

  /** A script between brackets. */
  record Bracketed(List<ParsedCommand> commands) implements Token {}
}
