package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/**
 * Watches a text that only grows for a match, reading each character once however often it is
 * asked. It belongs to one thread.
 */
public final class GrowingSearch {
  /** Searching a text this short again is cheaper than building tables for it. */
  private static final int SHORT_TEXT = 2048;

  private final Searcher searcher;
  private @Nullable State state;
  private int consumed;

  GrowingSearch(Searcher searcher) {
    this.searcher = searcher;
  }

  /**
   * Tells whether the text, as it now ends, may contain a match. A yes can be wrong only for a
   * pattern with back references or lookaheads; a no is always right.
   *
   * @param text the text of the previous call, with any more appended
   */
  public boolean mayOccurIn(CharSequence text) {
    if (text.length() <= SHORT_TEXT) {
      return searcher.occursIn(new Subject(text.toString(), 0, false));
    }
    if (searcher.hasLookaheads()) {
      return true;
    }
    Transitions transitions = searcher.searchTransitions();
    Subject added = new Subject(text.subSequence(consumed, text.length()).toString(), 0, false);
    consumed = text.length();
    State current = state == null ? transitions.start(Context.START) : state;
    for (int i = 0; i < added.end() && !current.hit && !current.dead; i++) {
      int symbol = added.symbolAt(i);
      State known = current.knownSuccessor(symbol, transitions.alphabet());
      current = known != null ? known : transitions.next(current, symbol, added, i);
    }
    state = current;
    return current.hit || transitions.next(current, Subject.END, added, added.end()).hit;
  }
}
