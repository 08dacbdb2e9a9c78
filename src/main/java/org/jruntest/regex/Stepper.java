package org.jruntest.regex;

import java.util.Arrays;

/** Works out each transition from the program, and remembers none. It serves one thread. */
final class Stepper implements Transitions {
  private final Program program;
  private final int entry;
  private final int exit;
  private final Automaton.Mode mode;

  /** For each program state from the entry on, the last step that visited it. */
  private final long[] visits;

  private final int[] pending;
  private final int[] reached;
  private int reachedCount;
  private long step;
  private boolean lookedAhead;

  // The surroundings of the current step.
  private Context before = Context.OTHER;
  private Context after = Context.OTHER;
  private int symbol;
  private int position;

  Stepper(Program program, int entry, int exit, Automaton.Mode mode) {
    this.program = program;
    this.entry = entry;
    this.exit = exit;
    this.mode = mode;
    int states = exit - entry + 1;
    visits = new long[states];
    pending = new int[states];
    reached = new int[2 * states];
  }

  @Override
  public Alphabet alphabet() {
    return Alphabet.SINGLE_COLUMN;
  }

  /** Tells whether the last transition depended on a lookahead, and so on its position. */
  boolean lookedAhead() {
    return lookedAhead;
  }

  @Override
  public State start(Context behind) {
    if (mode.searches()) {
      return new State(new int[0], behind, true, false);
    }
    int count = mode == Automaton.Mode.BACKWARD_UNFINISHED ? exit - entry + 1 : 1;
    int[] active = new int[count + 1];
    for (int i = 0; i < count; i++) {
      active[i] = entry + i;
    }
    active[count] = State.END_OF_COHORT;
    return new State(active, behind, false, false);
  }

  /**
   * Advances the cohorts from the oldest on. The earliest match wins: so a program state belongs to
   * the oldest cohort that reaches it, and a hit discards all younger cohorts.
   */
  @Override
  public State next(State state, int symbol, Subject subject, int position) {
    Context ahead = Context.of(symbol);
    beginStep(state.behind, ahead, symbol, position);
    if (continuesLiteral(state)) {
      return new State(new int[] {state.active[0] + 1, State.END_OF_COHORT}, ahead, false, false);
    }
    boolean hit = false;
    for (int i = 0; i < state.active.length && !hit; i++) {
      int cohort = reachedCount;
      for (; state.active[i] != State.END_OF_COHORT; i++) {
        hit |= follow(state.active[i], subject);
      }
      endCohort(cohort, hit);
    }
    if (state.searching && !hit) {
      int cohort = reachedCount;
      hit = follow(entry, subject);
      endCohort(cohort, hit);
    }
    subject.effort().spend(reachedCount);
    return new State(Arrays.copyOf(reached, reachedCount), ahead, state.searching && !hit, hit);
  }

  /** A shortcut for the commonest step in a pattern that is used only once. */
  private boolean continuesLiteral(State state) {
    if (state.searching || state.active.length != 2) {
      return false;
    }
    int only = state.active[0];
    return only != exit && program.isOnlyCharacter(only, symbol);
  }

  private void beginStep(Context behind, Context ahead, int nextSymbol, int nextPosition) {
    boolean backward = mode.isBackward();
    before = backward ? ahead : behind;
    after = backward ? behind : ahead;
    symbol = nextSymbol;
    position = nextPosition;
    reachedCount = 0;
    lookedAhead = false;
    step++;
  }

  private void endCohort(int first, boolean hit) {
    if (hit && mode == Automaton.Mode.SEARCH_SHORTEST) {
      reachedCount = first;
    } else if (reachedCount > first) {
      if (reachedCount > first + 1) {
        Arrays.sort(reached, first, reachedCount);
      }
      reached[reachedCount++] = State.END_OF_COHORT;
    }
  }

  /** Follows all free edges from a state, then the symbol. Tells whether the exit was passed. */
  private boolean follow(int origin, Subject subject) {
    boolean hit = false;
    int pendingCount = 0;
    pending[pendingCount++] = origin;
    while (pendingCount > 0) {
      for (int state = pending[--pendingCount]; visits[state - entry] != step; state++) {
        visits[state - entry] = step;
        if (state == exit) {
          hit = true;
          break;
        }
        if (program.jump(state) != 0) {
          pending[pendingCount++] = state + program.jump(state);
        }
        if (!crossEdge(state, subject)) {
          break;
        }
      }
    }
    return hit;
  }

  /** Tells whether the state's edge is free. If instead it takes the symbol, notes its target. */
  private boolean crossEdge(int state, Subject subject) {
    int operation = program.operation(state);
    return switch (operation) {
      case Program.CHARACTER, Program.SET -> {
        if (program.consumes(state, symbol)) {
          reached[reachedCount++] = state + 1;
        }
        yield false;
      }
      case Program.PASS -> true;
      case Program.ASSERT -> program.assertion(state).holds(before, after);
      case Program.LOOKAHEAD, Program.NEGATIVE_LOOKAHEAD -> {
        lookedAhead = true;
        boolean found = program.lookahead(state).firstHit(subject, position) >= 0;
        yield found == (operation == Program.LOOKAHEAD);
      }
      default -> false;
    };
  }
}
