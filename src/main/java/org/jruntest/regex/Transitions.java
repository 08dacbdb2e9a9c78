package org.jruntest.regex;

/** How an {@link Automaton} gets from state to state. */
interface Transitions {
  /** Tells which of a state's {@link State#successors} an ASCII character leads to. */
  Alphabet alphabet();

  State start(Context behind);

  /** Returns the state after reading the symbol that lies next to the position. */
  State next(State state, int symbol, Subject subject, int position);
}
