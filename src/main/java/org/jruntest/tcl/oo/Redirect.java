package org.jruntest.tcl.oo;

import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Calls a command in place of another one's leading words. */
final class Redirect {
  private Redirect() {}

  /** The prefix replaces the words before {@code first}, but "wrong # args" still shows those. */
  static Value call(
      Interp interp, @Nullable CommandEntry target, TclList prefix, Value[] words, int first) {
    TclList typed = TclList.of(words);
    Value[] call =
        new TclList.Builder()
            .addAll(prefix)
            .addAll(typed.subList(first, words.length))
            .build()
            .toValues();
    try {
      return interp.invoke(target, call);
    } catch (WrongArguments e) {
      throw e.asTyped(call, prefix.size(), words, typed.subList(0, first).toStrings());
    }
  }
}
