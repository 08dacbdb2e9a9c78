package org.jruntest.regex;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton that is built as far as texts lead into it. When it outgrows its budget
 * it starts afresh. Known transitions are read without a lock; see {@link State}.
 */
final class TransitionCache implements Transitions {
  /** The budget, in array elements of four bytes. */
  private static final int CAPACITY = 1 << 18;

  private static final int STATE_OVERHEAD = 24;
  private static final int OTHER_SUCCESSORS = 32;
  private static final int TRANSITION_SIZE = 6;

  private final Stepper stepper;
  private final Alphabet alphabet;
  private final Map<State, State> states = new HashMap<>();
  private final @Nullable State[] starts = new State[Context.values().length];
  private int used;

  TransitionCache(Stepper stepper, Alphabet alphabet) {
    this.stepper = stepper;
    this.alphabet = alphabet;
  }

  @Override
  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public State start(Context behind) {
    State start = starts[behind.ordinal()];
    return start != null ? start : addStart(behind);
  }

  private synchronized State addStart(Context behind) {
    State start = intern(stepper.start(behind));
    starts[behind.ordinal()] = start;
    return start;
  }

  @Override
  public State next(State state, int symbol, Subject subject, int position) {
    State.@Nullable Transition[] others = state.otherSuccessors;
    State.Transition known = others == null ? null : others[slot(symbol)];
    if (known != null && known.symbol() == symbol) {
      return known.target();
    }
    return addTransition(state, symbol, subject, position);
  }

  private static int slot(int symbol) {
    return symbol & (OTHER_SUCCESSORS - 1);
  }

  private synchronized State addTransition(State state, int symbol, Subject subject, int position) {
    State target = intern(stepper.next(state, symbol, subject, position));
    if (stepper.lookedAhead()) {
      return target;
    }
    if (CharSet.isAscii(symbol)) {
      state.successors[alphabet.column(symbol)] = target;
    } else {
      otherSuccessors(state)[slot(symbol)] = new State.Transition(symbol, target);
    }
    return target;
  }

  private State.@Nullable Transition[] otherSuccessors(State state) {
    State.@Nullable Transition[] others = state.otherSuccessors;
    if (others == null) {
      others = new State.Transition[OTHER_SUCCESSORS];
      state.otherSuccessors = others;
      used += OTHER_SUCCESSORS * TRANSITION_SIZE;
    }
    return others;
  }

  private State intern(State fresh) {
    State state = states.get(fresh);
    if (state == null) {
      if (used > CAPACITY) {
        states.clear();
        Arrays.fill(starts, null);
        used = 0;
      }
      state = fresh.withColumns(alphabet.size());
      states.put(state, state);
      used += STATE_OVERHEAD + state.active.length + alphabet.size();
    }
    return state;
  }
}
