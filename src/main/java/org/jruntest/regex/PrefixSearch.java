package org.jruntest.regex;

import java.util.function.IntPredicate;

/**
 * Tells which beginnings of a text would hold a match if the text ended there. It is asked about
 * ever longer ones, and reads each character once.
 */
final class PrefixSearch implements IntPredicate {
  private final Subject subject;
  private final Transitions transitions;
  private State state;
  private int position;

  /** No match begins before {@code from}. */
  PrefixSearch(Subject subject, int from, Transitions transitions) {
    this.subject = subject;
    this.transitions = transitions;
    this.position = from;
    this.state = transitions.start(Context.of(subject.symbolAt(from - 1)));
  }

  @Override
  public boolean test(int length) {
    for (; position < length && !state.hit && !state.dead; position++) {
      int symbol = subject.symbolAt(position);
      State known = state.knownSuccessor(symbol, transitions.alphabet());
      state = known != null ? known : transitions.next(state, symbol, subject, position);
    }
    return state.hit
        || (position == length && transitions.next(state, Subject.END, subject, length).hit);
  }
}
