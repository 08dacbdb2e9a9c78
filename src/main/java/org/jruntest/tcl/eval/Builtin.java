package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command written in Java, with the one check of its arguments' count. */
final class Builtin implements Command {
  private final String usage;
  private final Handler handler;
  private final int fewest;
  private final int most;

  Builtin(String usage, int fewest, int most, Handler handler) {
    this.usage = usage;
    this.handler = handler;
    this.fewest = fewest;
    this.most = most;
  }

  /** Counts the usage's words: those between question marks are optional, and dots repeat. */
  static Builtin withUsage(String usage, Handler handler) {
    int required = 0;
    int all = 0;
    boolean optional = false;
    for (int start = 0, end; start < usage.length(); start = end + 1) {
      end = usage.indexOf(' ', start);
      end = end < 0 ? usage.length() : end;
      optional |= usage.charAt(start) == '?';
      all++;
      required += optional || usage.startsWith("...", start) ? 0 : 1;
      optional &= usage.charAt(end - 1) != '?';
    }
    return new Builtin(usage, required, usage.contains("...") ? Integer.MAX_VALUE : all, handler);
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    return call(interp, words, 1);
  }

  @Nullable Shortcut shortcut(int words, int first) {
    return accepts(words - first) ? new Shortcut(handler, first, usage) : null;
  }

  private boolean accepts(int count) {
    return count >= fewest && count <= most;
  }

  Value call(Interp interp, Value[] words, int first) {
    Args args = new Args(words, first, usage);
    if (!accepts(args.size())) {
      throw args.wrongCount();
    }
    return handler.run(interp, args);
  }
}
