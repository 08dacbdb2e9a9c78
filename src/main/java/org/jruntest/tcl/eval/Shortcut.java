package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call site's way to a builtin, with the subcommand found and the arguments counted once. */
final class Shortcut {
  final Handler handler;
  private final int first;
  private final String usage;

  Shortcut(Handler handler, int first, String usage) {
    this.handler = handler;
    this.first = first;
    this.usage = usage;
  }

  /** The shortcut for a site's words, of which those that are computed are null; else null. */
  static @Nullable Shortcut to(Command command, Value[] literals) {
    if (command instanceof Builtin builtin) {
      return builtin.shortcut(literals.length, 1);
    } else if (command instanceof Ensemble ensemble
        && literals.length > 1
        && literals[1] != null
        && ensemble.subcommand(literals[1].toString()) instanceof Builtin builtin) {
      return builtin.shortcut(literals.length, 2);
    }
    return null;
  }

  @Nullable Prepared prepare(CallSite site) {
    return handler instanceof PreparingHandler preparing
        ? preparing.prepare(new Operands(site, first))
        : null;
  }

  Value run(Interp interp, Value[] words) {
    return handler.run(interp, arguments(words));
  }

  Args arguments(Value[] words) {
    return new Args(words, first, usage);
  }
}
