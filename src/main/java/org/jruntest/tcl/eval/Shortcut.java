package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call site's way to a builtin, with the subcommand found and the arguments counted once. */
final class Shortcut {
  private final Handler handler;
  private final int first;
  private final String usage;

  /** The arguments, if they are the same at each call. */
  private final @Nullable Args literalArgs;

  private final @Nullable Node prepared;

  Shortcut(Handler handler, int first, String usage, Value @Nullable [] literalWords) {
    this.handler = handler;
    this.first = first;
    this.usage = usage;
    Args args = literalWords == null ? null : new Args(literalWords, first, usage);
    this.literalArgs = args;
    this.prepared =
        args != null && handler instanceof PreparingHandler preparing
            ? preparing.prepare(args)
            : null;
  }

  /** The shortcut for a site's words, of which those that are computed are null; else null. */
  static @Nullable Shortcut to(Command command, Value[] literals, boolean allLiteral) {
    if (command instanceof Builtin builtin) {
      return builtin.shortcut(literals, 1, allLiteral);
    } else if (command instanceof Ensemble ensemble
        && literals.length > 1
        && literals[1] != null
        && ensemble.subcommand(literals[1].toString()) instanceof Builtin builtin) {
      return builtin.shortcut(literals, 2, allLiteral);
    }
    return null;
  }

  Value run(Interp interp, Value[] words) {
    if (prepared != null) {
      return prepared.eval(interp);
    }
    return handler.run(interp, literalArgs != null ? literalArgs : new Args(words, first, usage));
  }
}
