package org.jruntest.tcl.pattern;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Is told of the searches that {@code regexp} makes. */
public final class MatchWatcher {
  /** Hears of a search whose pattern is well formed. */
  public interface Receiver {
    void searching(String pattern, int flags, String text);
  }

  private @Nullable Receiver receiver;

  private MatchWatcher() {}

  public static MatchWatcher of(Interp interp) {
    return interp.attachment(MatchWatcher.class, unused -> new MatchWatcher());
  }

  public void reportTo(@Nullable Receiver newReceiver) {
    receiver = newReceiver;
  }

  void note(Value pattern, int flags, Value text) {
    if (receiver != null) {
      receiver.searching(pattern.toString(), flags, text.toString());
    }
  }
}
